import { readFileSync } from 'node:fs';
import { differenceCiede2000, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit } from 'culori';
import { describe, expect, test } from 'vitest';
import { INKS, type Ink } from '../../renderer/viewport/palette.ts';

/** Each deficiency at its most severe. */
const EYES = {
  typical: (colour) => colour,
  protanopic: filterDeficiencyProt(1),
  deuteranopic: filterDeficiencyDeuter(1),
  tritanopic: filterDeficiencyTrit(1),
};
/** CIEDE2000, in which 1 can just be seen. Thin marks need more than areas do. */
const LEAST = { areas: 7, marks: 10, markOnArea: 20 };

/** Those that are on show together, and that no shape tells apart. */
const AREAS: Ink[][] = [
  ['floor', 'cleared', 'wake'],
  ['floor', 'cleared', 'unseen'],
  ['seen', 'shadow'],
  ['floor', 'swept', 'watched', 'leftOut'],
  ['watched', 'cleared', 'wake'],
];
const MARKS: Ink[][] = [
  ['wall', 'door', 'entrance', 'glass', 'edit', 'unmountable'],
  ['beam', 'fixedBeam', 'wall'],
  ['device', 'darkDevice', 'proposed', 'intruder'],
  ['device', 'stillDevice', 'darkDevice'],
];

const pairsOf = (inks) => inks.flatMap((first, index) => inks.slice(index + 1).map((second) => [first, second]));

test('in the dark theme the floor stands out from outdoors', () => {
  const [, outdoors] = /data-theme='dark'[^}]*--canvas: (#\w+)/.exec(readFileSync('renderer/styles.css', 'utf8'));
  expect(differenceCiede2000()(outdoors, INKS.floor.dark)).toBeGreaterThan(2 * LEAST.areas);
});

describe.each(['light', 'dark'])('the %s theme', (theme) => {
  test.each(Object.keys(EYES))('keeps its meanings apart for %s eyes', (eyes) => {
    const tooAlike = (pairs, least) =>
      pairs
        .map((pair) => [...pair, differenceCiede2000()(...pair.map((ink) => EYES[eyes](INKS[ink][theme])))])
        .filter(([, , difference]) => !(difference >= least));
    const onAreas = [
      ...MARKS.flat().map((mark) => [mark, 'floor']),
      ...['beam', 'fixedBeam', 'intruder'].map((mark) => [mark, 'cleared']),
    ];
    expect([
      ...tooAlike(AREAS.flatMap(pairsOf), LEAST.areas),
      ...tooAlike(MARKS.flatMap(pairsOf), LEAST.marks),
      ...tooAlike(onAreas, LEAST.markOnArea),
    ]).toEqual([]);
  });
});
