import { totalArea, type Polygon } from '../../geometry/ring.ts';
import type { Assembly } from '../assemble/assemble.ts';
import type { Edits } from '../linework/edits.ts';
import type { Enclosure } from '../envelope/enclose.ts';
import type { Door, Doubt, Room } from '../floor.ts';
import { phrase, type Phrase } from '../phrase.ts';
import type { Clues } from '../interpret/clues.ts';
import type { Frame } from '../local-frame.ts';
import type { Linework } from '../linework/linework.ts';
import type { Cluster } from '../assemble/sheet-plans.ts';
import { pointInside } from '../../geometry/polygon.ts';

/** All that was found, in local metres. */
export interface Findings extends Assembly {
  frame: Frame;
  edits: Edits;
  linework: Linework;
  clues: Clues;
  enclosure: Enclosure;
  clusters: Cluster[];
  parts: Polygon[];
  rooms: Room[];
  doors: Door[];
}

/** A doubt about an area, mended by marking a point of it. `say` is given "12 m² at (x, y)". */
export function areaDoubt(
  frame: Frame,
  kind: string,
  outline: Polygon,
  mark: 'inside' | 'outside' | null,
  say: (where: Phrase) => Phrase,
): Doubt {
  const at = pointInside(outline);
  const area = totalArea([outline]);
  const mend = mark === 'inside' ? { inside: frame.toDrawing(at) } : { outside: frame.toDrawing(at) };
  return frame.doubt(
    kind,
    at,
    (place) => say(phrase`${{ squareMetres: area }} ${place}`),
    mark === null ? { outline } : { outline, mend },
  );
}
