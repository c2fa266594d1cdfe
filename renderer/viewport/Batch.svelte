<!-- @component Lines or triangles of one ink, in one draw call. -->
<script lang="ts">
  import { Mesh, MeshGeometry, Texture } from 'pixi.js';
  import { onDestroy } from 'svelte';
  import { INKS, type Ink } from './palette.ts';
  import { theme } from '../stores/ui/theme.svelte.ts';
  import { getStage } from './stage.ts';

  interface Props {
    ink: Ink;
    /** x and y of each vertex, in metres from the storey's origin. */
    positions: ArrayLike<number>;
    topology: 'line-list' | 'triangle-list';
    opacity: number;
  }
  let { ink, positions, topology, opacity }: Props = $props();

  const stage = getStage();
  const geometry = new MeshGeometry({ positions: new Float32Array(0) });
  geometry.batchMode = 'no-batch';
  const mesh = stage.world.addChild(new Mesh({ geometry, texture: Texture.WHITE }));

  /** Buffers only grow, so that most frames upload the positions and nothing else. */
  function reserve(length: number): void {
    const size = Math.max(length, 2 * geometry.positions.length);
    geometry.positions = new Float32Array(size);
    geometry.uvs = new Float32Array(size);
    geometry.indices = new Uint32Array(size / 2).map((_, index) => index);
  }

  $effect(() => {
    mesh.visible = positions.length > 0;
    if (mesh.visible) {
      if (positions.length > geometry.positions.length) reserve(positions.length);
      geometry.topology = topology;
      // Spare vertices all lie on one point, and so draw nothing.
      geometry.positions.fill(0, positions.length).set(positions);
      geometry.getBuffer('aPosition').update();
    }
    stage.invalidate();
  });

  $effect(() => {
    mesh.tint = theme.colour(ink);
    mesh.alpha = opacity;
    mesh.zIndex = Object.keys(INKS).indexOf(ink);
    stage.invalidate();
  });

  onDestroy(() => {
    mesh.destroy();
    geometry.destroy(true);
    stage.invalidate();
  });
</script>
