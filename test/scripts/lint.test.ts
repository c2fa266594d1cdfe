import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();
const rulesBrokenBy = async (file, text) =>
  (await eslint.lintText(text, { filePath: join(process.cwd(), file) }))[0].messages.map(({ ruleId }) => ruleId);

test.each([
  ['core/geometry/point.ts', "export type { Ring } from './ring.ts';", ['imports/no-circle']],
  ['core/placement/holes/new.ts', "export { placeRvs } from '../paper/rvs.ts';", ['imports/folder-order']],
  ['core/placement/paper/new.ts', "export { cutFloor } from '../holes/cut-floor.ts';", []],
])('in %s, "%s" breaks %j', async (file, text, rules) => {
  expect(await rulesBrokenBy(file, text)).toEqual(rules);
});
