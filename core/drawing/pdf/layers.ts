import { BoxIndex } from '../../geometry/box-index.ts';
import type { Box } from '../../geometry/point.ts';
import { holdsDisc, thicknessOf } from '../../geometry/polygon.ts';
import { contains, totalArea, type Polygon } from '../../geometry/ring.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Curve, Layer } from '../drawing.ts';
import { chainStrokes } from './chains.ts';
import { Contacts } from './contacts.ts';
import { joinDashes } from './dashes.ts';
import { findNotes } from './notes.ts';
import type { Ink, Mark } from './painter.ts';
import { METRES_PER_POINT } from './scale-text.ts';
import type { PageText } from './texts.ts';

/** These names tell the floor finder to pass over them. */
const TINT = 'Painted area';
const NOTES_LAYER = 'Text, tags and title block';
/** Points: a wall of 0.7 m at 1:50. */
const THICKEST_WALL = 40;

/** The PDF's own layers, or else one for each pen and each colour of fill. Notes get a layer of their own. */
export function layersOf(marks: readonly Mark[], texts: readonly PageText[], page: Box): Layer[] {
  // A lone layer, such as an illustrator's "Layer 1", tells nothing apart.
  const hasLayers = new Set(marks.flatMap(({ ink }) => ink.layer ?? [])).size > 1;
  const pens = [...groupBy(marks, ({ ink }) => `${hasLayers && ink.layer}\n${penName(ink)}`).values()].map((alike) => {
    const [{ ink }] = alike;
    const curves = alike.flatMap((mark) => mark.curves);
    return { ink, curves: ink.width === null ? curves : chainStrokes(curves) };
  });
  const contacts = new Contacts(pens.flatMap(({ curves }) => curves));
  const labels = new BoxIndex(texts, ({ at }) => [at]);
  const drawn = pens.flatMap(({ ink, curves }) => {
    const name =
      (hasLayers && ink.layer) || (isTint(curves, labels) ? `${TINT} ${colourName(ink.colour)}` : penName(ink));
    return (ink.width === null ? curves : joinDashes(curves, contacts)).map((curve) => ({ name, curve }));
  });
  const curvesOf = (members: { curve: Curve }[]): Curve[] => members.map(({ curve }) => curve);
  const notes = findNotes(curvesOf(drawn), texts, page);
  const [building, sheet] = [false, true].map((isNote) => drawn.filter(({ curve }) => notes.has(curve) === isNote));
  const penOf = (name: string): Pick<Layer, 'pen'> => {
    const width = pens.find(({ ink }) => penName(ink) === name)?.ink.width ?? null;
    return width === null ? {} : { pen: width };
  };
  return [
    ...[...groupBy(building, ({ name }) => name)]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([name, members]) => ({
        name,
        curves: curvesOf(members),
        texts: [],
        points: [],
        isPrinted: true,
        ...penOf(name),
      })),
    {
      name: NOTES_LAYER,
      curves: curvesOf(sheet),
      texts: texts.map(({ text, at, height }) => ({ text, at, height })),
      points: [],
    },
  ];
}

/** Whether most of what a colour fills is rooms and not walls: it is broad, or has a name on it. */
function isTint(curves: readonly Curve[], labels: BoxIndex<PageText>): boolean {
  const fills = curves.filter(({ kind }) => kind === 'fill');
  const shapes = [...groupBy(fills, ({ fillGroup }) => fillGroup).values()].map((loops) =>
    loops.map(({ points }) => points),
  );
  const isRoom = (shape: Polygon): boolean => {
    const thickness = thicknessOf(shape);
    const holdsName = ({ at, height }: PageText): boolean => thickness > 2 * height && contains(shape, at);
    // Furniture cuts holes in a room's colour, which make it seem thin.
    const hasClearing = thickness > THICKEST_WALL / 2 && holdsDisc(shape, 1.5 * THICKEST_WALL);
    return thickness > THICKEST_WALL || hasClearing || labels.near(shape[0]).some(holdsName);
  };
  return totalArea(shapes.filter(isRoom)) > totalArea(shapes) / 2;
}

function penName({ width, colour }: Ink): string {
  const tool = width === null ? 'Fill' : `Pen ${(1000 * width * METRES_PER_POINT).toFixed(2)} mm`;
  return `${tool} ${colourName(colour)}`;
}

/** In figures, since the letters of a hex code could spell a word that gives the layer a role. */
function colourName(colour: string): string {
  if (!colour.startsWith('#')) return colour;
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  if (red !== green || green !== blue) return `RGB ${red}-${green}-${blue}`;
  return red === 0 ? 'black' : `grey ${red}`;
}
