import { verifySteps } from '../../proof/verify.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import { installationOf, type Installation } from '../installation/installation.ts';
import { cardPages } from './cards.ts';
import { checklistPages } from './checklist.ts';
import { coverPages } from './cover.ts';
import { pdfFile } from './page/file.ts';
import { Flow } from './page/flow.ts';
import type { PdfOptions, PdfReport } from './page/options.ts';
import { planPages } from './plan.ts';
import { PlanScene, type DrawnDevice } from './drawing/scene.ts';
import { tablePages } from './schedules.ts';
import type { Sheet } from './page/sheet.ts';
import { tilingOf, type Tiling } from './drawing/tiles.ts';
import { Typesetter } from './page/typesetter.ts';

/** For a schedule that is proved. */
export async function writeReport(schedule: Schedule, { paper, title, fonts }: PdfOptions): Promise<PdfReport> {
  const stepFaults = stepWarnings(schedule);
  const installation = installationOf(schedule);
  installation.warnings.push(...stepFaults);
  const flow = new Flow(paper, new Typesetter(fonts));
  // The cover owns up to what cannot be printed, so every name is tried before it is set.
  for (const text of [title, ...usersText(installation)]) flow.type.printable(text);
  const scene = new PlanScene(schedule, installation);
  const tiling = tilingOf(scene, flow);
  const notes = [...flow.type.notes(), ...labelNotes(tiling)];
  const tiles = tiling.tiles.length > 1 ? tiling.tiles : [];
  const sheetNames = new Map(tiles.flatMap(({ name, devices }) => devices.map((device) => [device, name] as const)));
  const cards = new Map<DrawnDevice, Sheet>();

  const fillContents = coverPages(flow, schedule, installation, { title, tiling, notes });
  planPages(flow, scene, tiling, cards);
  tablePages(flow, scene, sheetNames);
  cardPages(flow, { scene, duration: schedule.duration, sheetNames, cards });
  checklistPages(flow, installation);
  fillContents();
  flow.footers(title);
  return { bytes: await pdfFile(flow, title), notes: [...notes, ...stepFaults] };
}

function usersText({ model, devices, rooms, doubts }: Installation): string[] {
  return [
    model.modelName,
    ...devices.flatMap(({ id, place, landmark }) => [id, place, landmark.words]),
    ...rooms.map(({ name }) => name),
    ...doubts.map(({ message }) => message),
  ];
}

/** The cards print the step numbers, which need a proof of their own. */
function stepWarnings(schedule: Schedule): string[] {
  return verifySteps(schedule).cleared
    ? []
    : ['The step list of this plan is not proved: run it by the times on the cards, never by their step numbers.'];
}

function labelNotes({ unlabelled }: Tiling): string[] {
  if (unlabelled.length === 0) return [];
  const ids = unlabelled.map(({ id }) => id).join(', ');
  return [`The plan in the PDF has no room to label ${ids}. Their cards show where they are.`];
}
