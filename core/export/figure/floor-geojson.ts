import type { Floor } from '../../floor/floor.ts';
import { totalArea } from '../../geometry/ring.ts';

export const PLANAR_NOTE =
  'Coordinates are planar metres, not the longitude and latitude of RFC 7946: a map program must not take them for degrees.';

/** One Feature in planar metres, which opens again as the same floor. Its properties say how it was found. */
export function floorGeoJson(floor: Floor): string {
  const { parts, metresPerUnit, unitReason, layers, doors, rooms, unmountable, doubts } = floor;
  const coordinates = parts.map((rings) => rings.map((ring) => [...ring, ring[0]]));
  const feature = {
    type: 'Feature',
    properties: {
      units: 'm',
      note: PLANAR_NOTE,
      area: totalArea(parts),
      metresPerUnit,
      unitReason,
      layers,
      doors,
      rooms,
      unmountable,
      doubts,
    },
    geometry: { type: 'MultiPolygon', coordinates },
  };
  return `${JSON.stringify(feature)}\n`;
}
