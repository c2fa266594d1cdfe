import { boxAt } from '../../geometry/boxes.ts';
import { totalArea } from '../../geometry/ring.ts';
import type { DeviceModel } from '../../schedule/hardware/device-model.ts';
import { DEVICE_KINDS, floorOf } from '../../schedule/schedule.ts';
import { countOf } from '../../schedule/terms.ts';
import { tapeLength, toleranceText, type LengthUnits } from '../../support/lengths.ts';
import { doubtsOf, gathered, jobFactsOf, verdictsOf } from '../installation/briefing.ts';
import type { Building, InstalledStorey } from '../installation/building.ts';
import { areaText, brief } from '../installation/figures.ts';
import { KIND_NAMES } from '../installation/installed-device.ts';
import { has } from '../installation/installed-site.ts';
import { BODY, LEADING, SMALL, type Flow } from './page/flow.ts';
import { INK, type Sheet } from './page/sheet.ts';
import { table } from './page/table.ts';
import { BLOCK_HEIGHT, drawBlockRow, type BlockCell } from './page/title-block.ts';

const TITLE = { size: 20, bold: true };
const ALERT = { ...BODY, colour: INK.fixed };
/** Points. */
const LOGO_SIZE = [130, 40] as const;
/** The most that one storey lists. A building lists each storey once, and then its two last sections. */
const STOREY_SECTIONS = 7;
const AND = new Intl.ListFormat('en-GB');

export interface Cover {
  /** Sentences about step lists that are not proved. */
  stepFaults: string[];
  /** What the report could not print as given. */
  notes: string[];
}

/** Returns what fills in the contents, once the other pages are there. */
export function coverPages(flow: Flow, building: Building, { stepFaults, notes }: Cover): () => void {
  const warnings = [...gathered(building, ({ installation }) => installation.cautions), ...stepFaults];
  const doubts = doubtsOf(building);
  const listed = (heading: string, sentences: string[], style = BODY): void => {
    if (sentences.length === 0) return;
    flow.heading(heading);
    flow.list(sentences, 'bullet', style);
  };
  flow.newPage();
  masthead(flow, building);
  const contents = reserveContents(flow, building);

  verdicts(flow, building);
  const caveats = [
    'the assumptions hold',
    ...(warnings.length > 0 ? ['the warnings are dealt with'] : []),
    ...(doubts.length > 0 ? ['the open doubts are settled on site'] : []),
  ];
  flow.paragraph(
    `The proof checker accepted ${building.hasStoreys ? 'the schedule of each storey that is called proved' : 'this schedule'}: ` +
      `no intruder can stay unseen there, so long as ${AND.format(caveats)}. If a device fails or is moved, the proof ` +
      'no longer applies.',
  );
  listed('Warnings', warnings, ALERT);
  listed(
    'Assumptions',
    gathered(building, ({ installation }) => installation.assumptions),
  );
  tolerances(flow, building);
  flow.heading('Open doubts');
  flow.paragraph(
    doubts.length === 0 ? 'None.' : 'Each could make the verdict false. The plan marks those that lie on it.',
  );
  flow.list(doubts, 'tick box');
  listed('What could not be printed', notes);
  return contents;
}

function masthead(flow: Flow, building: Building): void {
  const { title, details, storeys, units } = building;
  const { sheet, body } = flow;
  if (details.logo) {
    sheet.logos.push(boxAt(body.maxX - LOGO_SIZE[0], body.minY, ...LOGO_SIZE));
    flow.y += LOGO_SIZE[1] - BODY.size * LEADING;
  }
  flow.paragraph('Searchlight hand-over report', { ...BODY, colour: INK.grey });
  flow.paragraph(flow.type.shorten(title, TITLE, 4 * flow.width), TITLE);
  const devices = storeys.flatMap(({ installation }) => installation.devices).filter(({ idle }) => !idle);
  const counts = DEVICE_KINDS.flatMap((kind) => {
    const count = devices.filter((device) => device.kind === kind).length;
    return count > 0 ? [countOf(count, KIND_NAMES[kind].toLowerCase())] : [];
  });
  const area = totalArea(storeys.flatMap(({ schedule }) => floorOf(schedule)));
  const [client, site, ...issue] = jobFactsOf(building);
  const rows: BlockCell[][] = [
    [client, site].map((fact) => [...fact, 1]),
    [...issue.map((fact): BlockCell => [...fact, 1]), ['Checked by', '', 1]],
    [
      ['Floor area', areaText(area, units), 1],
      ['Devices', counts.join(', '), 3],
    ],
  ];
  rows.forEach((cells, row) =>
    drawBlockRow(sheet, boxAt(body.minX, flow.y + 4 + row * BLOCK_HEIGHT, flow.width, BLOCK_HEIGHT), cells),
  );
  flow.y += 12 + rows.length * BLOCK_HEIGHT;
}

function verdicts(flow: Flow, building: Building): void {
  const { storeys, unplanned, hasStoreys } = building;
  const sentences = verdictsOf(building);
  if (!hasStoreys) return flow.heading(sentences[0], 13);
  const all = storeys.length + unplanned.length;
  flow.heading(
    unplanned.length === 0
      ? `Each of the ${all} storeys is proved.`
      : `The building is NOT covered whole: ${storeys.length} of its ${all} storeys proved.`,
    13,
  );
  flow.list(sentences.slice(0, storeys.length), 'bullet');
  flow.list(sentences.slice(storeys.length), 'bullet', ALERT);
}

function tolerances(flow: Flow, building: Building): void {
  const { storeys, hasStoreys, units } = building;
  const rows = storeys.flatMap((storey) =>
    toleranceRows(storey).map((row) => (hasStoreys ? [storey.name, ...row] : row)),
  );
  const titles = [...(hasStoreys ? ['Storey'] : []), 'Error, either way', 'The plan tolerates', 'The device model has'];
  flow.heading('Tolerances');
  table(
    flow,
    titles.map((title) => ({ title })),
    rows,
  );
  const models = gathered(building, ({ schedule, installation }) =>
    schedule.devices.some(({ kind, model }) => kind === 'sweep' && !model)
      ? [describeModel(installation.model, units)]
      : [],
  );
  for (const sentence of models) flow.paragraph(sentence, SMALL);
}

function toleranceRows({ installation }: InstalledStorey): string[][] {
  const { tolerances, model, isAsBuilt, units } = installation;
  const timing = ['Timing, when run by the clock', `${brief(tolerances.timing)} s`, `${brief(model.timingError)} s`];
  return [
    ['Place of a lens', toleranceText(tolerances.position ?? 0, units), ''],
    isAsBuilt
      ? ['Aim', 'only what a card states', '']
      : ['Pointing', `${brief(tolerances.pointing)}°`, `${brief(model.pointingError)}°`],
    ...(has(installation, 'sweep') ? [timing] : []),
  ];
}

/** In two columns. A building of several storeys lists where each begins. */
function reserveContents(flow: Flow, { storeys, hasStoreys }: Building): () => void {
  const [width, height] = [flow.width / 2, BODY.size * LEADING];
  const rows: { sheet: Sheet; top: number }[] = [];
  while (2 * rows.length < (hasStoreys ? storeys.length + 2 : STOREY_SECTIONS)) {
    flow.reserve(height);
    rows.push({ sheet: flow.sheet, top: flow.y });
    flow.y += height;
  }
  const left = flow.body.minX;
  flow.sections.push({ title: 'Verdict', storey: null, page: 0 });
  return () => {
    const listed = flow.sections.slice(1).filter(({ storey, title }) => storey === null || title === 'Plan');
    const perColumn = Math.ceil(listed.length / 2);
    listed.forEach(({ title, storey, page }, index) => {
      const { sheet, top } = rows[index % perColumn];
      const x = left + Math.floor(index / perColumn) * width;
      sheet.text(flow.type.shorten(storey ?? title, BODY, 0.65 * width), [x + 4, top + BODY.size], BODY);
      sheet.text(`page ${page + 1}`, [x + 0.85 * width, top + BODY.size], { ...BODY, align: 'right' });
      sheet.links.push({ box: boxAt(x, top, 0.85 * width, height), to: () => flow.sheets[page] });
    });
  };
}

function describeModel(model: DeviceModel, units: LengthUnits): string {
  const { modelName, speed, acceleration, settlingTime, range, beamWidth, panLimit } = model;
  const facts = [
    `turns at ${brief(speed)}°/s`,
    acceleration === null ? 'reaches that at once' : `speeds up at ${brief(acceleration)}°/s²`,
    `settles in ${brief(settlingTime)} s`,
    range === null ? 'has no limit of range' : `reaches ${tapeLength(range, units, 1)}`,
    `has a beam ${brief(beamWidth)}° wide`,
    panLimit === null ? 'pans without a stop' : `pans through ${brief(panLimit)}°`,
  ];
  return `The device model "${modelName}" ${AND.format(facts)}.`;
}
