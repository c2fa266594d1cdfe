import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import DxfParser from 'dxf-parser';
import { describe, expect, test } from 'vitest';
import { geoJson } from '../cli/command.ts';
import { scratchFolder } from '../cli/scratch.ts';
import { AWKWARD_NAMES, awkwardPlan, exported, planFloor, planSample } from './plans.ts';

const PYTHON = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import ezdxf']).status === 0);
const SURVEYED = geoJson('32500000,5800000 32500008,5800000 32500008,5800006 32500000,5800006');
const ONE_LINE_NAMES = AWKWARD_NAMES.map((name) => name.replaceAll('\n', ' '));

async function readByEzdxf(schedule, ...source) {
  const folder = scratchFolder({ 'overlay.dxf': (await exported(schedule, 'dxf')).bytes });
  return JSON.parse(execFileSync(PYTHON, ['test/export/read-overlay.py', join(folder, 'overlay.dxf'), ...source]));
}

describe.skipIf(!PYTHON)('ezdxf', () => {
  test.each(['office', 'museum'])(
    'audits the overlay of the %s clean, and finds its devices on the walls',
    async (name) => {
      const schedule = planSample(name);
      const { faults, units, layers, tags, nearest } = await readByEzdxf(schedule, `assets/samples/${name}.dxf`);
      expect({ faults, units, tags }).toEqual({ faults: [], units: 4, tags: schedule.devices.map(({ id }) => id) });
      expect(layers).toEqual(
        expect.arrayContaining([
          'SEARCHLIGHT-DEVICES INSERT',
          'SEARCHLIGHT-SECTORS LWPOLYLINE',
          'SEARCHLIGHT-TAGS TEXT',
        ]),
      );
      expect(nearest).toHaveLength(schedule.devices.length);
      for (const [millimetres, layer] of nearest) {
        expect(layer).toMatch(/^A-(WALL|COLS|GLAZ|DOOR)$/);
        // The floor stands 5 mm off the lines of the drawing.
        expect(millimetres).toBeLessThan(10);
      }
    },
  );

  test('finds the sector of a corner device round, and inside its room', async () => {
    const { devices, sectors } = await readByEzdxf(planFloor(SURVEYED));
    const [[x, y], [outline]] = [devices[0].at, sectors];
    const radii = outline.map((point) => Math.hypot(point[0] - x, point[1] - y)).filter((radius) => radius > 1e-6);
    expect(radii.length).toBeGreaterThan(4);
    expect(Math.min(...radii) / Math.max(...radii)).toBeGreaterThan(0.999);
    for (const [east, north] of outline) {
      expect(Math.abs(east - 32500004)).toBeLessThan(4.001);
      expect(Math.abs(north - 5800003)).toBeLessThan(3.001);
    }
  });

  test('shows names as they were typed', async () => {
    const { faults, tags } = await readByEzdxf(awkwardPlan());
    expect(faults).toEqual([]);
    expect(tags.slice(0, AWKWARD_NAMES.length).map((tag) => tag.replaceAll('\u200C', ''))).toEqual(ONE_LINE_NAMES);
  });
});

test.each([
  [0.0254, 1],
  [0.01, 5],
  [0.05, 0],
])('an overlay at %d m a unit has the coordinates of the drawing, and $INSUNITS %d', async (metresPerUnit, code) => {
  const schedule = { ...planFloor(), source: { metresPerUnit } };
  const { header, entities } = new DxfParser().parseSync((await exported(schedule, 'dxf')).text);
  expect(header.$INSUNITS).toBe(code);
  expect(entities.filter(({ type }) => type === 'INSERT').map(({ position }) => [position.x, position.y])).toEqual(
    schedule.devices.map(({ x, y }) => [x / metresPerUnit, y / metresPerUnit]),
  );
});

test('no name puts a code or a group into the overlay', async () => {
  const schedule = awkwardPlan();
  const { text, notes } = await exported(schedule, 'dxf');
  expect(text).not.toMatch(/%%|\\[A-Z]|\^[^ ]/);
  expect(text.match(/^EOF$/gm)).toHaveLength(1);
  expect(notes).toEqual([expect.stringMatching(/on one line/)]);
});

const groupOf = (svg, id) => new RegExp(`<g id="${id}".*?</g>`, 's').exec(svg)[0];
const textsIn = (markup) =>
  [...markup.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );

test('the picture tags every device, and names stay text', async () => {
  const schedule = awkwardPlan();
  schedule.site.rooms[0].name = '<b>';
  const { text } = await exported(schedule, 'svg', { title: '<img src=x>' });
  expect(textsIn(groupOf(text, 'tag'))).toEqual(schedule.devices.map(({ id }) => id.replaceAll('\n', ' ')));
  expect(textsIn(text)).toEqual(expect.arrayContaining(['<img src=x>', '<b>', 'Sweeping device', 'Its zero bearing']));
  expect(text).not.toMatch(/<(script|img|b)\b/);
});

test('the scale bar is as long as it says, at survey coordinates too', async () => {
  const { text } = await exported(planFloor(SURVEYED), 'svg');
  const across = (id) => {
    const xs = [.../ d="([^"]*)"/.exec(groupOf(text, id))[1].matchAll(/[ML]([\d.]+)/g)].map(([, x]) => Number(x));
    expect(Math.max(...xs)).toBeLessThan(1000);
    return Math.max(...xs) - Math.min(...xs);
  };
  expect(parseFloat(textsIn(groupOf(text, 'scale'))[0])).toBeCloseTo((8 * across('scale')) / across('wall'), 3);
});
