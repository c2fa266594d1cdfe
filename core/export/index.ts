export { floorGeoJson } from './floor-geojson.ts';
export { floorSvg } from './floor-svg.ts';
export { EXPORT_FORMATS, exportSchedule, type ExportFormat, type ExportOptions } from './formats.ts';
export { readMountings } from './mounting-table.ts';
export { TABLE_NAMES, type TableName } from './tables.ts';
export { PAPERS, type Paper, type PdfFonts } from './pdf/index.ts';
export { installationOf, type Installation, type InstalledDevice } from './installation.ts';
export { withMountings, type MountingOverride } from './installation-edits.ts';
