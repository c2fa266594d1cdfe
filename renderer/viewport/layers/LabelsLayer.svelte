<!-- @component All the words on the plan, placed together so that none hides another or a device. -->
<script lang="ts">
  import { pointAt } from '../../../core/index.ts';
  import { doc } from '../../stores/document/document.svelte.ts';
  import { failure } from '../../stores/playback/failure.svelte.ts';
  import { camera } from '../../stores/ui/camera.svelte.ts';
  import { steps } from '../../stores/ui/steps.svelte.ts';
  import { view } from '../../stores/ui/view.svelte.ts';
  import { captions, type Caption } from '../captions.svelte.ts';
  import { placeLabels } from '../place-labels.ts';
  import { FAN_SCALE, markerRadius } from '../symbols.ts';

  /** With more devices than this in view, their names would hide the plan. */
  const MOST_DEVICE_NAMES = 120;
  const [FONT_PX, HEIGHT_PX, PADDING_PX] = [10, 12, 4];
  /** By how much a name may be wider than its room. */
  const OVERHANG = 1.3;

  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = `${FONT_PX}px ${getComputedStyle(document.body).fontFamily}`;
  const widthOf = (text: string): number => PADDING_PX + (ruler?.measureText(text).width ?? FONT_PX * text.length);
  const isInView = ({ at }: Caption): boolean => camera.sees(at);

  /** The Drawing step shows the drawing's own text, which has the names already. */
  const namesRooms = $derived(
    view.overlays['Room names'] && !(steps.current === 'Drawing' && doc.survey?.linework && view.overlays.Linework),
  );
  const rooms = $derived(namesRooms ? captions.rooms.filter(isInView).filter(fitsItsRoom) : []);
  const devices = $derived(captions.devices.filter(isInView));
  const namesDevices = $derived(view.overlays['Device names'] && !failure.shown && devices.length <= MOST_DEVICE_NAMES);

  const shown = $derived.by(() => {
    const wanted = [...captions.remarks.filter(isInView), ...(namesDevices ? devices : []), ...rooms];
    const boxes = placeLabels(
      wanted.map(({ text, at, within, toward }) => ({
        at: camera.toScreen(at),
        width: widthOf(text),
        height: HEIGHT_PX,
        centred: within !== undefined,
        // The screen's y runs down.
        lead: toward === undefined ? undefined : pointAt([0, 0], -toward, FAN_SCALE * markerRadius() + 1),
      })),
      { places: devices.map(({ at }) => camera.toScreen(at)), radius: markerRadius() + 1.5 },
      [camera.width, camera.height],
    );
    return wanted.flatMap((caption, index) => (boxes[index] ? [{ ...caption, box: boxes[index] }] : []));
  });

  function fitsItsRoom({ text, within: [width, height] = [0, 0] }: Caption): boolean {
    const scale = camera.pixelsPerMetre;
    return HEIGHT_PX <= height * scale && widthOf(text) <= OVERHANG * width * scale;
  }
</script>

{#each shown as { text, box, within }, index (index)}
  <span
    aria-hidden="true"
    class={within ? 'room-name' : 'label'}
    style:left="{box.minX}px"
    style:top="{box.minY}px"
    style:font="{FONT_PX}px/{HEIGHT_PX}px var(--font)">{text}</span
  >
{/each}

<style>
  span {
    position: absolute;
    padding: 0 2px;
    border-radius: 3px;
    white-space: pre;
    pointer-events: none;
  }
  .label {
    background: color-mix(in srgb, var(--surface) 85%, transparent);
  }
  .room-name {
    color: color-mix(in srgb, var(--text) 60%, var(--muted));
  }
</style>
