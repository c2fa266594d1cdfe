import DxfParser from 'dxf-parser';
import { toEntity, type Entity } from './entities/entity.ts';
import { registerHandlers } from './entities/handlers.ts';
import type { DxfRecord } from './records/records.ts';
import { tidyEntity } from './tidy.ts';

/** dxf-parser splits all its input into lines at once, so it is fed a little at a time. */
const PAIRS_PER_BATCH = 5000;

/** Streams tidied records through dxf-parser. */
export function* parseEntities(records: Iterable<DxfRecord>): Generator<Entity> {
  const parser = new DxfParser();
  registerHandlers(parser);
  let batch: DxfRecord[] = [];
  let size = 0;
  for (const record of records) {
    batch.push(record);
    if (record.type === 'INSERT') for (const attribute of record.children) batch.push(attribute);
    size += 1 + record.pairs.length + 4 * record.children.length;
    if (size < PAIRS_PER_BATCH) continue;
    yield* parseBatch(parser, batch);
    batch = [];
    size = 0;
  }
  yield* parseBatch(parser, batch);
}

function parseBatch(parser: DxfParser, records: DxfRecord[]): Entity[] {
  const texts = records.map(tidyEntity);
  const parsed = parser.parseSync(`0\nSECTION\n2\nENTITIES\n${texts.join('')}0\nENDSEC\n0\nEOF`)?.entities ?? [];
  let next = 0;
  return records.map((record, index) => toEntity(record, texts[index] === null ? null : parsed[next++]));
}
