// Writes the bundled sample plans. From the project's root: npx tsx scripts/samples/make.ts
import { writeFileSync } from 'node:fs';
import { drawMuseum } from './museum.ts';
import { drawOffice } from './office.ts';
import { drawWarehouse } from './warehouse.ts';

writeFileSync('assets/samples/warehouse.dxf', drawWarehouse());
writeFileSync('assets/samples/office.dxf', drawOffice());
writeFileSync('assets/samples/museum.dxf', drawMuseum());
