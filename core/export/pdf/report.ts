import { gathered, jobFactsOf } from '../installation/briefing.ts';
import type { Building } from '../installation/building.ts';
import { billPage } from './bill.ts';
import { cardPages } from './cards.ts';
import { checklistPages } from './checklist.ts';
import { coverPages } from './cover.ts';
import { pdfFile } from './page/file.ts';
import { Flow } from './page/flow.ts';
import type { PdfOptions, PdfReport } from './page/options.ts';
import { Typesetter } from './page/typesetter.ts';
import { planPages } from './plan.ts';
import { schedulePages } from './schedules.ts';
import { layOut } from './storey-layout.ts';

/** For a building whose schedules are proved. The prices come last, so that the site's copy can go without them. */
export async function writeReport(building: Building, { paper, fonts }: PdfOptions): Promise<PdfReport> {
  const flow = new Flow(paper, new Typesetter(fonts));
  // The cover owns up to what cannot be printed, so every name is tried before it is set.
  for (const text of usersText(building)) flow.type.printable(text);
  const layouts = building.storeys.map((storey) => layOut(storey, flow));
  const [stepFaults, labelFaults] = (['stepFaults', 'labelFaults'] as const).map((key) =>
    gathered(building, (storey) => layouts[building.storeys.indexOf(storey)][key]),
  );
  const unprinted = flow.type.notes();

  const notes = [...unprinted.map(({ fact }) => fact), ...labelFaults];
  const fillContents = coverPages(flow, building, { stepFaults, notes });
  for (const layout of layouts) {
    flow.storey = building.hasStoreys ? layout.storey.name : null;
    planPages(flow, building, layout);
    schedulePages(flow, layout);
    cardPages(flow, layout);
  }
  flow.storey = null;
  checklistPages(flow, building);
  billPage(flow, building);
  fillContents();
  flow.footers(building.title);
  return {
    bytes: await pdfFile(flow, building.title, building.details.logo?.bytes),
    notes: [...unprinted.map(({ fact, advice }) => `${fact} ${advice}`), ...labelFaults, ...stepFaults],
  };
}

function usersText(building: Building): string[] {
  const { title, details, bill, storeys, unplanned } = building;
  return [
    title,
    details.currency ?? '',
    ...jobFactsOf(building).map(([, value]) => value),
    ...bill.map(({ item }) => item),
    ...[...storeys, ...unplanned].map(({ name }) => name),
    ...storeys.flatMap(({ installation: { model, devices, rooms, doubts } }) => [
      model.modelName,
      ...devices.flatMap(({ id, model: item, place }) => [id, item, place]),
      ...rooms.map(({ name }) => name),
      ...doubts.map(({ words }) => words),
    ]),
  ];
}
