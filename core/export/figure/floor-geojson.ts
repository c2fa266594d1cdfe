import type { Floor } from '../../floor/floor.ts';
import { totalArea } from '../../geometry/ring.ts';

/** One Feature in planar metres, which opens again as the same floor. Its properties say how it was found. */
export function floorGeoJson(floor: Floor): string {
  const { parts, metresPerUnit, unitReason, layers, doors, rooms, unmountable, doubts } = floor;
  const coordinates = parts.map((rings) => rings.map((ring) => [...ring, ring[0]]));
  const feature = {
    type: 'Feature',
    properties: {
      units: 'm',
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
