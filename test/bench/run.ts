// usage: npm run bench [-- SECTION...]   Prints Markdown tables. Sections that need ../shared are skipped without it.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { build } from 'vite';
import { officeFloor } from '../support/floors.ts';
import { drawBuilding } from './building.ts';
import { measureFormats } from './formats.ts';
import { measureFrames } from './frame.ts';

const WORK = resolve('node_modules/.cache/bench');
const SHARED = resolve('../shared');
const floorFile = (name) => `${SHARED}/floors/${name}.geojson`;
const manifest = (set) => JSON.parse(readFileSync(`${SHARED}/${set}/manifest.json`, 'utf8'));
const measure = (name, path, options = {}) =>
  JSON.parse(
    execFileSync(process.execPath, [`${WORK}/measure.js`, name, path, JSON.stringify(options)], { encoding: 'utf8' }),
  );
const generated = (name, text) => (writeFileSync(`${WORK}/${name}`, text), `${WORK}/${name}`);
const [s, mb, times] = [(n) => `${n.toFixed(2)} s`, (n) => `${n.toFixed(0)} MB`, (n) => `${n.toFixed(1)}×`];

const MOUNTED = { standoff: 0.1, positionError: 0.05 };
const BUILT_PLANS = {
  'lean, doors shut': { ...MOUNTED, shutDoors: true },
  'lean, doors held open': MOUNTED,
  cheapest: { ...MOUNTED, shutDoors: true, catalogue: 'indoor' },
};

/** Each yields a table, its header first. */
const OWN_SECTIONS = {
  *'built-scaling'() {
    yield ['Plan', '100 rooms', '1,000 rooms', 'Time', 'Memory'];
    for (const label of ['lean, doors shut', 'cheapest']) {
      const [few, many] = [100, 1000].map((rooms) =>
        measure('built', generated(`${rooms}.dxf`, drawBuilding(rooms)), BUILT_PLANS[label]),
      );
      yield [
        label,
        s(few.seconds),
        s(many.seconds),
        times(many.seconds / few.seconds),
        times(many.megabytes / few.megabytes),
      ];
    }
  },
  *scaling() {
    yield ['Stage', '100 rooms', '1,000 rooms', 'Time', 'Memory'];
    const [few, many] = [100, 1000].map((rooms) => measure('stages', generated(`${rooms}.dxf`, drawBuilding(rooms))));
    const row = (name, a, b) => [
      name,
      s(a.seconds),
      s(b.seconds),
      times(b.seconds / a.seconds),
      times(b.megabytes / a.megabytes),
    ];
    for (const stage of Object.keys(few)) yield row(stage, few[stage], many[stage]);
    const corridor = (rooms) => JSON.stringify({ type: 'Polygon', coordinates: officeFloor(rooms / 2) });
    yield row(
      'lean on one corridor',
      ...[100, 1000].map((rooms) => measure('plan', generated(`${rooms}.geojson`, corridor(rooms)))),
    );
  },
};

const SHARED_SECTIONS = {
  formats: () => measureFormats(`${SHARED}/formats`, manifest('formats'), WORK),
  *designs() {
    yield ['Site', 'Still only', 'Sweepers only', 'The mix'];
    for (const name of ['real-flat', 'made-depot', 'made-yard']) {
      const { site } = manifest('sites').find(({ file, tag }) => file.startsWith(name) && tag === 'mixed');
      const options = {
        positionError: site.positionError,
        shutDoors: site.shut,
        catalogue: `${SHARED}/sites/${site.catalogue}`,
      };
      const cell = (design) => {
        try {
          const { cost, duration } = measure('built', `${SHARED}/sites/${name}.geojson`, { ...options, design });
          return `${cost.toLocaleString('en-US')}${duration > 0 ? ` in ${duration.toFixed(0)} s` : ''}`;
        } catch {
          return 'no plan';
        }
      };
      yield [name, ...['still', 'sweep', 'mix'].map(cell)];
    }
  },
  *built() {
    yield ['Floor', 'Plan', 'Devices', 'To place, time and prove', 'Memory', 'To mend after a drag'];
    const paths = {
      gallery: `${SHARED}/sites/real-gallery.geojson`,
      hospital: `${SHARED}/drawings/hospital-courtyards.dxf`,
    };
    for (const [name, path] of Object.entries(paths)) {
      for (const [label, options] of Object.entries(BUILT_PLANS)) {
        const { devices, seconds, megabytes, mending } = measure('built', path, {
          ...options,
          drags: name === 'gallery',
        });
        yield [name, label, devices, s(seconds), mb(megabytes), mending ? s(mending) : ''];
      }
    }
  },
  *visibility() {
    yield ['Floor', 'Searchlight', 'visibility-polygon', 'Faster by', 'Equal areas'];
    for (const name of ['guarding-offices-1600', 'ironharvest-2p01']) {
      const { ours, theirs, equal, of } = measure('visibility', floorFile(name));
      yield [name, `${ours.toFixed(1)} µs`, `${theirs.toFixed(0)} µs`, times(theirs / ours), `${equal} of ${of}`];
    }
  },
  *drawings() {
    yield ['Drawing', 'To a floor', 'Memory'];
    for (const { file } of manifest('drawings')) {
      const { seconds, megabytes } = measure('floor', `${SHARED}/drawings/${file}`);
      yield [file, s(seconds), mb(megabytes)];
    }
  },
  *disguises() {
    yield ['Drawing', 'As it is', 'Layer names scrambled', 'No unit', 'Turned by 30°'];
    for (const entry of manifest('drawings'))
      yield [entry.file, ...measure('disguises', `${SHARED}/drawings/${entry.file}`, entry)];
  },
  *planning() {
    yield ['Floor', 'Strategy', 'Devices', 'To place, time and prove', 'Memory'];
    for (const [name, path, options] of [
      ['real-gallery', floorFile('real-gallery'), { strategy: 'lean' }],
      ['real-school', floorFile('real-school'), { strategy: 'lean' }],
      ['hospital', `${SHARED}/drawings/hospital-courtyards.dxf`, { strategy: 'lean' }],
      ['polyanya-aurora', floorFile('polyanya-aurora'), { strategy: 'rvs', intruderRadius: 0 }],
    ]) {
      const { devices, seconds, megabytes } = measure('plan', path, options);
      yield [name, options.strategy, devices, s(seconds), mb(megabytes)];
    }
  },
  async *window() {
    yield [
      'Devices',
      'Intruders',
      'Frame, mean',
      'Frame, 95th percentile',
      'Longest stall in planning',
      'Longest task',
    ];
    const { devices, intruders, ...took } = await measureFrames(`${SHARED}/drawings/hospital-courtyards.dxf`);
    yield [
      devices,
      intruders,
      ...[took.frameMs, took.slowMs, took.stallMs, took.taskMs].map((ms) => `${ms.toFixed(1)} ms`),
    ];
  },
  *devices() {
    yield ['Floor', 'ρ (m)', 'Paper: RVS, PTSS, ρ = 0', 'lean', 'fewest', 'Lower bound', 'Published optimum'];
    const entries = manifest('floors').filter(
      ({ tag, file }) => tag === 'fewest' || (tag === 'lean' && file.startsWith('real-')),
    );
    for (const { file, radius: intruderRadius, publishedOptimum = '' } of entries) {
      const path = `${SHARED}/floors/${file}`;
      const plans = [
        { strategy: 'rvs', timing: 'ptss', intruderRadius: 0 },
        { strategy: 'lean', intruderRadius },
        { strategy: 'fewest', intruderRadius },
      ].map((options) => measure('plan', path, options));
      const cells = plans.map(({ devices, duration }) => `${devices} in ${duration.toFixed(0)} s`);
      yield [
        file.replace('.geojson', ''),
        intruderRadius,
        ...cells,
        measure('bound', path, { intruderRadius }).count,
        publishedOptimum,
      ];
    }
  },
};

await build({
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: ['highs'] },
  build: { ssr: 'test/bench/measure.ts', outDir: WORK, emptyOutDir: true },
});
generated('package.json', '{ "type": "module" }');
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const asked = process.argv.slice(2);
for (const [name, section] of Object.entries({ ...OWN_SECTIONS, ...(existsSync(SHARED) && SHARED_SECTIONS) })) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n## ${name}\n`);
  let isHeader = true;
  for await (const cells of section()) {
    console.log(`| ${cells.join(' | ')} |${isHeader ? `\n|${' --- |'.repeat(cells.length)}` : ''}`);
    isHeader = false;
  }
}
