export { floorGeoJson } from './floor-geojson.ts';
export { floorSvg } from './floor-svg.ts';
export { provedJson } from './proved.ts';
export { timelineCsv } from './timeline-csv.ts';
export { PAPERS, reportPdf, type Paper, type PdfFonts } from './pdf/index.ts';
