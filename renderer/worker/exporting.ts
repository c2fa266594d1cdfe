import {
  buildingOf,
  exportBuilding,
  loadSource,
  readMountings,
  storeyToExport,
  type Building,
  type Catalogue,
  type ExportFormat,
  type ExportOptions,
  type Storey,
  type StoreyToExport,
} from '../../core/index.ts';
import { pdfFonts } from './pdf-fonts.ts';
import { startReader } from './reader/start.ts';

/** What the Hand over step shows of the whole building. */
export interface Quote extends Pick<Building, 'bill' | 'totalPrice' | 'billNotes' | 'unplanned'> {
  /** Metres. */
  cable: number;
  /** Sentences, for each storey that has a plan. */
  warnings: { storey: string; sentences: string[] }[];
}

export const exportTasks = {
  readMountings,
  storeyToExport: (storey: Storey, catalogue: Catalogue | null) =>
    storeyToExport(storey, catalogue, ({ source }) => loadSource(source, startReader)),
  quote,
  exportBuilding: (storeys: StoreyToExport[], format: ExportFormat, options: ExportOptions, extraFonts: Uint8Array[]) =>
    exportBuilding(storeys, format, { ...options, loadFonts: () => pdfFonts(extraFonts) }),
};

function quote(given: StoreyToExport[], options: ExportOptions): Quote {
  const { bill, totalPrice, billNotes, unplanned, storeys } = buildingOf(given, options);
  const devices = storeys.flatMap(({ installation }) => installation.devices);
  return {
    bill,
    totalPrice,
    billNotes,
    unplanned,
    cable: devices.reduce((sum, { cable }) => sum + (cable?.length ?? 0), 0),
    warnings: storeys.map(({ name, installation }) => ({ storey: name, sentences: installation.warnings })),
  };
}
