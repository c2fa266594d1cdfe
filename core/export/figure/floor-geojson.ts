import type { Floor } from '../../floor/floor.ts';
import { totalArea } from '../../geometry/ring.ts';

/** One Feature in planar metres, which opens again as the same floor. Its properties say how it was found. */
export function floorGeoJson({ parts, metresPerUnit, unitReason, layers, doors, doubts }: Floor): string {
  const coordinates = parts.map((rings) => rings.map((ring) => [...ring, ring[0]]));
  const feature = {
    type: 'Feature',
    properties: { units: 'm', area: totalArea(parts), metresPerUnit, unitReason, layers, doors, doubts },
    geometry: { type: 'MultiPolygon', coordinates },
  };
  return `${JSON.stringify(feature)}\n`;
}
