import { readDxf, type Drawing } from '../drawing/index.ts';
import { InputError } from '../errors.ts';
import { readGeoJsonFloor } from '../floor/geojson.ts';
import { findFloor, type Floor, type FloorOptions } from '../floor/index.ts';
import { silently, type Progress } from '../progress.ts';
import { decodeText } from '../text.ts';

const SNIFFED_BYTES = 4096;

export interface OpenedInput {
  /** Null for GeoJSON, which is the floor itself. */
  drawing: Drawing | null;
  floor: Floor;
}

/** Opens a DXF or a GeoJSON file. The content tells which; the name only breaks a tie. */
export function openInput(
  bytes: Uint8Array,
  fileName: string,
  options: FloorOptions = {},
  progress: Progress = silently,
): OpenedInput {
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES)).trimStart();
  if (start === '' && bytes.length <= SNIFFED_BYTES) throw new InputError(`${fileName} is empty.`);
  if (/^[{[]/.test(start) || (/json$/i.test(fileName) && !/SECTION/.test(start)))
    return { drawing: null, floor: readGeoJsonFloor(decodeText(bytes)) };
  const drawing = readDxf(bytes, progress);
  return { drawing, floor: findFloor(drawing, options, progress) };
}
