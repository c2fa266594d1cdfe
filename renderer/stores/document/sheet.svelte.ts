import { boundingBox, type Box, type Point } from '../../../core/index.ts';
import { decodePicture, type Picture } from '../../files/picture.ts';
import type { Survey } from '../../worker/survey.ts';
import { doc } from './document.svelte.ts';
import { notice } from '../ui/notice.svelte.ts';

const SAMPLED_ENDS = 20_000;
/** The share of the lines' ends, at each extreme, that may be strays. */
const STRAY_SHARE = 0.02;

/** All that lies under the floor: the whole drawing, or the picture. */
class Sheet {
  private decoded = $state.raw<{ bytes: Uint8Array; picture: Picture } | null>(null);
  private readonly bytes = $derived(doc.storey.backdrop?.bytes);
  private readonly linework = $derived(doc.survey?.linework ?? null);
  private readonly drawn = $derived(this.linework && boxRound(this.linework));

  readonly picture: Picture | null = $derived(
    this.decoded?.bytes === this.bytes ? (this.decoded?.picture ?? null) : null,
  );

  /** In metres. Null if there is nothing. */
  readonly box: Box | null = $derived.by(() => {
    const { backdrop } = doc.storey;
    if (backdrop && this.picture) {
      const { at, metresPerPixel } = backdrop;
      const { width, height } = this.picture;
      return boundingBox([at, [at[0] + width * metresPerPixel, at[1] + height * metresPerPixel]]);
    }
    if (!this.drawn || !doc.survey) return null;
    const [{ minX, minY, maxX, maxY }, [x, y]] = [this.drawn, doc.survey.origin];
    return { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y };
  });

  /** For an effect: keeps `picture` that of the current storey. */
  followBackdrop(): (() => void) | undefined {
    const { bytes } = this;
    if (!bytes) return;
    let wanted = true;
    decodePicture({ name: 'The picture', bytes }).then(
      (picture) => wanted && (this.decoded = { bytes, picture }),
      (error: Error) => notice.attempt(() => Promise.reject(error)),
    );
    return () => (wanted = false);
  }
}

/** From the origin. A stray far from the rest would shrink the drawing to a dot, and is left out. */
function boxRound(linework: NonNullable<Survey['linework']>): Box | null {
  const stride = Math.ceil(linework.reduce((count, { lines }) => count + lines.length / 2, 0) / SAMPLED_ENDS);
  const ends: Point[] = [];
  for (const { lines } of linework)
    for (let at = 0; at < lines.length; at += 2 * stride) ends.push([lines[at], lines[at + 1]]);
  const cut = Math.floor(ends.length * STRAY_SHARE);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(ends, (end) => end[axis]).sort();
    return [sorted[cut], sorted[sorted.length - 1 - cut]];
  });
  const slack = Math.max(right - left, top - bottom);
  if (!(slack > 0)) return null;
  return boundingBox(ends.filter(([x, y]) => Math.max(left - x, x - right, bottom - y, y - top) <= slack));
}

export const sheet = new Sheet();
