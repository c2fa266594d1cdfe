<script lang="ts">
  import { ImageSource, Sprite, Texture } from 'pixi.js';
  import type { Box, Point } from '../../../../core/index.ts';
  import { INKS } from '../../palette.ts';
  import { steps } from '../../../stores/ui/steps.svelte.ts';
  import { theme } from '../../../stores/ui/theme.svelte.ts';
  import { getStage } from '../../stage.ts';

  let { bitmap, box, origin }: { bitmap: ImageBitmap; box: Box; origin: Point } = $props();
  const stage = getStage();
  // Just over the floor's fill, which would hide it.
  const sprite = new Sprite({ zIndex: Object.keys(INKS).indexOf('floor') + 0.5 });

  $effect(() => {
    sprite.texture = new Texture({ source: new ImageSource({ resource: bitmap, autoGenerateMipmaps: true }) });
    stage.world.addChild(sprite);
    return () => {
      const { texture } = sprite;
      sprite.removeFromParent();
      sprite.texture = Texture.EMPTY;
      texture.destroy(true);
      stage.invalidate();
    };
  });

  $effect(() => {
    sprite.position.set(box.minX - origin[0], box.maxY - origin[1]);
    sprite.scale.set((box.maxX - box.minX) / bitmap.width, (box.minY - box.maxY) / bitmap.height);
    // At full strength, white paper would outshine the dark theme's inks.
    const strongest = theme.name === 'dark' ? 0.55 : 1;
    sprite.alpha = steps.current === 'Drawing' ? strongest : steps.current === 'Floor' ? 0.4 : 0.15;
    stage.invalidate();
  });
</script>
