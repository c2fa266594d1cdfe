export { floorGeoJson } from './floor-geojson.ts';
export { floorSvg } from './floor-svg.ts';
export { timelineCsv } from './timeline-csv.ts';
