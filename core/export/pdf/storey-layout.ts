import { verifySteps } from '../../proof/verify.ts';
import { isAlwaysWatched, termsOf } from '../../schedule/terms.ts';
import type { InstalledStorey } from '../installation/building.ts';
import { PlanScene, type DrawnDevice } from './drawing/scene.ts';
import { tilingOf, type Tiling } from './drawing/tiles.ts';
import type { Flow } from './page/flow.ts';
import type { Sheet } from './page/sheet.ts';

/** What the pages of one storey share. */
export interface StoreyLayout {
  storey: InstalledStorey;
  terms: string;
  scene: PlanScene;
  tiling: Tiling;
  /** The name of each device's sheet, where the plan has several. */
  sheetNames: ReadonlyMap<DrawnDevice, string>;
  /** Filled in with the page of each card. */
  cards: Map<DrawnDevice, Sheet>;
  /** Sentences. The cards print the step numbers, which need a proof of their own. */
  stepFaults: string[];
  /** Sentences: what the plan could not show. */
  labelFaults: string[];
}

export function layOut(storey: InstalledStorey, flow: Flow): StoreyLayout {
  const { schedule } = storey;
  const scene = new PlanScene(storey);
  const tiling = tilingOf(scene, flow);
  const tiles = tiling.tiles.length > 1 ? tiling.tiles : [];
  const unlabelled = tiling.unlabelled.map(({ id }) => id).join(', ');
  const hasSoundSteps = isAlwaysWatched(schedule) || verifySteps(schedule).cleared;
  return {
    storey,
    terms: termsOf(schedule, scene.units),
    scene,
    tiling,
    sheetNames: new Map(tiles.flatMap(({ name, devices }) => devices.map((device) => [device, name] as const))),
    cards: new Map(),
    stepFaults: hasSoundSteps
      ? []
      : ['The step list of this plan is not proved: run it by the times on the cards, never by their step numbers.'],
    labelFaults: unlabelled
      ? [`The plan in the PDF has no room to label ${unlabelled}. Their cards show where they are.`]
      : [],
  };
}
