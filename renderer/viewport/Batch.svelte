<!-- @component Lines or triangles of one ink, in one draw call. -->
<script lang="ts">
  import { Mesh, MeshGeometry, Texture } from 'pixi.js';
  import { onDestroy } from 'svelte';
  import { INKS, type Ink } from '../palette.ts';
  import { theme } from '../stores/theme.svelte.ts';
  import { getStage } from './stage.ts';

  interface Props {
    ink: Ink;
    /** x and y of each vertex, in metres from the storey's origin. */
    positions: Float32Array;
    topology: 'line-list' | 'triangle-list';
    opacity: number;
  }
  let { ink, positions, topology, opacity }: Props = $props();

  const stage = getStage();
  const geometry = new MeshGeometry({});
  geometry.batchMode = 'no-batch';
  const mesh = stage.world.addChild(new Mesh({ geometry, texture: Texture.WHITE }));

  $effect(() => {
    mesh.visible = positions.length > 0;
    if (mesh.visible) {
      const indices = new Uint32Array(positions.length / 2);
      for (let index = 0; index < indices.length; index++) indices[index] = index;
      // The texture is plain white, so any coordinates into it will do.
      Object.assign(geometry, { topology, positions, uvs: positions, indices });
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
