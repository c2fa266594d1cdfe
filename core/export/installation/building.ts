import type { Point } from '../../geometry/point.ts';
import { groupBy } from '../../geometry/union-find.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import type { LengthUnits } from '../../support/lengths.ts';
import { billOf, type Bill } from './bill.ts';
import { installationOf, type Installation, type InstallationOptions } from './installation.ts';
import type { Underlay } from './underlay.ts';

const DEFAULT_TITLE = 'Searchlight sweep plan';

/** What the title block and the quote say of the job. Text is printed as it is given. */
export interface ExportDetails {
  client?: string;
  site?: string;
  author?: string;
  date?: string;
  revision?: string;
  /** It only labels the prices. */
  currency?: string;
  /** A PNG or a JPEG. */
  logo?: { bytes: Uint8Array } | null;
  /** The share of each cable run that is added to it. */
  cableAllowance?: number;
}

export interface BuildingOptions extends Pick<InstallationOptions, 'units' | 'catalogue'> {
  title?: string;
  details?: ExportDetails;
}

export interface StoreyToExport {
  name: string;
  /** Null if it has no plan that may be exported. The report then names it as not covered. */
  schedule: Schedule | null;
  /** Why it has none, to follow "NOT covered:". */
  reason?: string;
  /** Where its cables run to, in metres. */
  equipmentRoom?: Point | null;
  underlay?: Underlay | null;
}

export interface InstalledStorey {
  name: string;
  schedule: Schedule;
  installation: Installation;
  underlay: Underlay | null;
}

/** One job: its storeys, and one bill for them all. */
export interface Building extends Bill {
  title: string;
  details: ExportDetails;
  units: LengthUnits;
  /** It has more than one, planned or not, so that each must be named. */
  hasStoreys: boolean;
  storeys: InstalledStorey[];
  unplanned: { name: string; reason: string }[];
}

/** Proves nothing, as `installationOf` does not. */
export function buildingOf(given: readonly StoreyToExport[], options: BuildingOptions = {}): Building {
  const { title, details = {}, units = 'metres', catalogue } = options;
  const { cableAllowance } = details;
  const namesakes = groupBy(given, ({ name }) => name);
  const all = given.map((storey, index) =>
    namesakes.get(storey.name)?.length === 1 ? storey : { ...storey, name: `${storey.name} (storey ${index + 1})` },
  );
  const storeys = all.flatMap(({ name, schedule, equipmentRoom, underlay = null }) => {
    if (!schedule) return [];
    const installation = installationOf(schedule, { units, cableAllowance, catalogue, equipmentRoom });
    return [{ name, schedule, installation, underlay }];
  });
  const unplanned = all.filter(({ schedule }) => !schedule);
  const items = new Map(storeys.flatMap(({ schedule }) => schedule.catalogue ?? []).map((item) => [item.name, item]));
  const devices = storeys.flatMap(({ installation }) => installation.devices);
  const bill = billOf(devices, catalogue ?? [...items.values()]);
  return {
    ...bill,
    billNotes: [...bill.billNotes, ...unplanned.map(({ name }) => `Nothing is included for ${name}.`)],
    title: title?.trim() || DEFAULT_TITLE,
    details,
    units,
    hasStoreys: all.length > 1,
    storeys,
    unplanned: unplanned.map(({ name, reason = 'it has no plan' }) => ({ name, reason })),
  };
}
