import crc32 from 'crc-32';
import { Inflate } from 'fflate';
import { InputError } from '../../support/errors.ts';

const MOST_ENTRIES = 1000;
/** Deflate expands about 1000 times at most, so an entry that lies about its size is caught within 16 MB. */
const CHUNK_BYTES = 1 << 14;
const END_RECORD = { signature: 0x06054b50, bytes: 22, longestComment: 0xffff };
const DIRECTORY_RECORD = { signature: 0x02014b50, bytes: 46 };
const LOCAL_RECORD_BYTES = 30;
const [STORED, DEFLATED] = [0, 8];

export interface Entry {
  /** As the archive claims. `read` holds it to that. */
  size: number;
  read(): Uint8Array;
}

export function isArchive(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
}

/** Lists a ZIP without unpacking it. fflate's own reader checks no CRC, and inflates past an entry's stated size. */
export function listArchive(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const field = (at: number, width: 2 | 4): number => {
    if (at + width > bytes.length) throw damaged('it was cut short');
    return width === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - END_RECORD.bytes;
  const earliest = Math.max(0, end - END_RECORD.longestComment);
  while (end >= earliest && field(end, 4) !== END_RECORD.signature) end--;
  if (end < earliest) throw damaged('it was cut short');
  const count = field(end + 10, 2);
  if (count > MOST_ENTRIES) throw new InputError(`The project holds ${count} files; the limit is ${MOST_ENTRIES}.`);

  const entries = new Map<string, Entry>();
  for (let index = 0, next = field(end + 16, 4); index < count; index++) {
    const at = next;
    if (field(at, 4) !== DIRECTORY_RECORD.signature) throw damaged('its list of files is unreadable');
    const nameEnd = at + DIRECTORY_RECORD.bytes + field(at + 28, 2);
    const name = new TextDecoder().decode(bytes.subarray(at + DIRECTORY_RECORD.bytes, nameEnd)).replaceAll('\\', '/');
    const [method, crc, size, local] = [field(at + 10, 2), field(at + 16, 4), field(at + 24, 4), field(at + 42, 4)];
    const read = (): Uint8Array => {
      const start = local + LOCAL_RECORD_BYTES + field(local + 26, 2) + field(local + 28, 2);
      const packed = bytes.subarray(start, start + field(at + 20, 4));
      const data = method === STORED ? new Uint8Array(packed) : method === DEFLATED ? inflate(packed, size) : null;
      if (data?.length !== size || crc32.buf(data) >>> 0 !== crc) throw damaged(`${name} in it is not as it was saved`);
      return data;
    };
    entries.set(name, { size, read });
    next = nameEnd + field(at + 30, 2) + field(at + 32, 2);
  }
  return entries;
}

/** Null if the stream is broken, or longer than it should be. */
function inflate(packed: Uint8Array, size: number): Uint8Array | null {
  const data = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    data.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
      stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
    }
  } catch {
    return null;
  }
  return data.subarray(0, length);
}

function damaged(cause: string): InputError {
  return new InputError(`The project is damaged: ${cause}.`);
}
