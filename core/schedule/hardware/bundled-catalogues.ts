import indoor from '../../../assets/catalogues/indoor.json' with { type: 'json' };
import outdoor from '../../../assets/catalogues/outdoor.json' with { type: 'json' };
import type { Catalogue } from './catalogue.ts';
import { checkedCatalogue } from './check-catalogue.ts';

/** Round figures and prices for kinds of device, in no currency. None describes a maker's product. */
export const CATALOGUES: Readonly<Record<'indoor' | 'outdoor', Catalogue>> = {
  indoor: checkedCatalogue(indoor),
  outdoor: checkedCatalogue(outdoor),
};
