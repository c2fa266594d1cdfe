import type { BuildingOptions } from './installation/building.ts';
import type { GenericTravels } from './onvif/onvif.ts';
import type { Paper, PdfFonts } from './pdf/index.ts';
import type { TableName } from './tables/tables.ts';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'dxf', 'svg', 'pdf', 'onvif', 'json', 'pack'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportOptions extends BuildingOptions {
  /** Which one `csv` holds. The default is the timelines. */
  table?: TableName;
  paper?: Paper;
  /** For `onvif`: the devices whose requests are in the generic space, with the angles at the ends of its ranges. */
  generic?: GenericTravels;
  /** `pdf` and `pack` need it, and no other format calls it. */
  loadFonts?: () => Promise<PdfFonts>;
}

export interface Exported {
  bytes: Uint8Array;
  /** Without the dot. */
  extension: string;
  /** Sentences to show the user: the installation's warnings, then what could not be written as given. */
  notes: string[];
}
