export { floorGeoJson } from './figure/floor-geojson.ts';
export { floorSvg } from './figure/floor-svg.ts';
export { EXPORT_FORMATS, type ExportFormat, type ExportOptions } from './formats.ts';
export { exportSchedule } from './export-schedule.ts';
export { readMountings } from './tables/mounting-table.ts';
export { TABLE_NAMES, type TableName } from './tables/tables.ts';
export { PAPERS, type Paper, type PdfFonts } from './pdf/index.ts';
export { installationOf, type Installation, type InstalledDevice } from './installation/installation.ts';
export { withMountings, type MountingOverride } from './installation/installation-edits.ts';
