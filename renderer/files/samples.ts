import museumUrl from '../../assets/samples/museum.dxf?url';
import officeUrl from '../../assets/samples/office.dxf?url';
import warehouseUrl from '../../assets/samples/warehouse.dxf?url';
import type { OpenedFile } from '../../bridge.d.ts';

export interface Sample {
  title: string;
  name: string;
  url: string;
}

export const SAMPLES: Sample[] = [
  { title: 'Warehouse', name: 'warehouse.dxf', url: warehouseUrl },
  { title: 'Office', name: 'office.dxf', url: officeUrl },
  { title: 'Museum', name: 'museum.dxf', url: museumUrl },
];

export async function readSample({ name, url }: Sample): Promise<OpenedFile> {
  const response = await fetch(url).catch(() => null);
  if (!response?.ok) throw new Error(`The sample ${name} could not be loaded: start Searchlight again.`);
  return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
}
