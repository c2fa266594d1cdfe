import { expect, test } from 'vitest';
import { parseSchedule, readDeviceModel, readGeoJsonFloor } from '../../core/index.ts';
import { parseJson } from '../../core/support/json.ts';

test.each([
  ['{"a": 1,\r\n "b": [1, 2,]}', '"]}" is out of place at line 2, column 13'],
  ["{\n  'a': 1}", 'at line 2, column 3'],
  ['{"a": 1 "b": 2}', 'at line 1, column 9'],
  ['{"a": "x\\q"}', 'at line 1, column 9'],
  ['{"a": "x\n"}', 'a line break is out of place at line 1, column 9'],
  ['[1.5, NaN]', 'at line 1, column 7'],
  ['[[], {}] 3', 'at line 1, column 10'],
  ['{"a": [1,\n 2\n\n', 'it is cut short at line 2, column 3'],
])('%j is refused with its place', (text, message) => {
  expect(() => parseJson(text, (fault) => fault)).toThrow(message);
});

test.each([parseSchedule, readGeoJsonFloor, (text) => readDeviceModel(Buffer.from(text), 'a.json')])(
  'reader %# gives the line and column',
  (read) => expect(() => read('\n{\n  "speed": 3,\n}')).toThrow('line 4, column 1'),
);
