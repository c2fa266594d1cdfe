export { floorGeoJson } from './floor-geojson.ts';
export { floorSvg } from './floor-svg.ts';
export { provedJson } from './proved.ts';
export { timelineCsv } from './timeline-csv.ts';
export { PAPERS, reportPdf, type Paper, type PdfFonts } from './pdf/index.ts';
export { installationOf, type Installation, type InstalledDevice } from './installation.ts';
export { withMountings, type MountingOverride } from './installation-edits.ts';
export { onvifFiles, onvifXml } from './onvif.ts';
