import type { CatalogueDevice } from '../../../core/index.ts';

/** A row as it is being typed. Only `checkedCatalogue` makes an item of it. */
export type DraftItem = Partial<Record<Figure, number>> & {
  name: string;
  kind: CatalogueDevice['kind'] | 'extra';
  per?: string;
  ceiling?: boolean;
  picture?: boolean;
};

type Figure = Exclude<keyof CatalogueDevice, 'name' | 'kind' | 'ceiling' | 'picture'>;

export interface FigureColumn {
  key: Figure;
  name: string;
  /** A length is typed in the project's unit. */
  unit: 'length' | 'fine length' | '°' | '°/s' | 'px' | 'px/m' | '';
  /** Those for which it means something. */
  kinds: readonly DraftItem['kind'][];
}

const WITH_FIELD = ['sweep', 'view'] as const;
const WITH_LENS = [...WITH_FIELD, 'fixed'] as const;

export const FIGURE_COLUMNS: FigureColumn[] = [
  { key: 'price', name: 'Price', unit: '', kinds: [...WITH_LENS, 'contact', 'extra'] },
  { key: 'width', name: 'View', unit: '°', kinds: WITH_LENS },
  { key: 'range', name: 'Range', unit: 'length', kinds: WITH_LENS },
  { key: 'near', name: 'Blind', unit: 'length', kinds: WITH_LENS },
  { key: 'standoff', name: 'Standoff', unit: 'fine length', kinds: WITH_LENS },
  { key: 'height', name: 'Height', unit: 'length', kinds: WITH_LENS },
  { key: 'speed', name: 'Speed', unit: '°/s', kinds: ['sweep'] },
  { key: 'pointingError', name: 'Pointing error', unit: '°', kinds: WITH_LENS },
  { key: 'verticalView', name: 'Vertical view', unit: '°', kinds: WITH_FIELD },
  { key: 'pixels', name: 'Picture width', unit: 'px', kinds: WITH_FIELD },
  { key: 'density', name: 'Density', unit: 'px/m', kinds: WITH_FIELD },
];

/** Without what was typed while the row was of another kind. */
export function itemOf(draft: DraftItem): DraftItem {
  const { name, kind, per, ceiling, picture } = draft;
  const figures = FIGURE_COLUMNS.filter(({ kinds }) => kinds.includes(kind)).map(({ key }) => [key, draft[key]]);
  const others = kind === 'extra' ? { per } : kind === 'contact' ? {} : { ceiling, picture };
  return { name, kind, ...Object.fromEntries(figures), ...others };
}
