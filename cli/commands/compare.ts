import type { Command } from 'commander';
import {
  choosePlans,
  DEFAULT_PLAN_OPTIONS,
  doorsWorthSecuring,
  InputError,
  loadSolver,
  type DoorAdvice,
  type PricedPlan,
} from '../../core/index.ts';
import { addFloorInput, floorOptionsOf, loadFloor, type FloorFlags } from '../input.ts';
import { addPlanFlags, checkPlanFlags, planOptionsOf, type PlanFlags } from '../plan-flags.ts';
import { describeArea, describeBound, describeDoors, describeDoubts, describeUnit } from '../summary.ts';
import { table } from '../table.ts';
import { examples, print, say, showProgress } from '../terminal.ts';
import { formatNumbers } from '../values.ts';

type CompareFlags = FloorFlags & PlanFlags & { doors?: true };

export function addCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('list the plans worth considering, from the cheapest to the fastest')
    .option('--doors', 'also list the doors that save devices if secured, in the plan of --strategy or lean');
  addPlanFlags(addFloorInput(command))
    .addHelpText(
      'after',
      examples(
        'searchlight compare office.dxf --sweeper-price 900 --beam-price 250',
        'searchlight compare office.dxf --guards installed.csv --range 30',
        'searchlight compare office.dxf --doors',
      ),
    )
    .action(comparePlans);
}

async function comparePlans(path: string, flags: CompareFlags): Promise<void> {
  checkPlanFlags(flags);
  const progress = showProgress();
  const input = await loadFloor(path, flags, progress);
  const { drawing, floor } = input;
  if (flags.doors && !drawing) throw new InputError('--doors needs a drawing, and GeoJSON has no doors.');
  const strategy = flags.strategy ?? DEFAULT_PLAN_OPTIONS.strategy;
  const options = { ...(await planOptionsOf(flags, input)), strategy, solver: await loadSolver() };
  const { plans, lowerBound } = choosePlans(floor, options, progress);
  if (drawing) say(describeUnit(floor), describeDoors(floor));
  say(describeArea(floor.parts), ...describeDoubts(floor));
  print(...planTable(plans), '', `Whatever the plan, ${describeBound(lowerBound)}.`);
  if (flags.doors && drawing)
    print('', ...doorTable(doorsWorthSecuring(drawing, floorOptionsOf(flags), floor, options, progress), strategy));
}

function planTable(plans: PricedPlan[]): string[] {
  const decimals = plans.every(({ cost }) => Number.isInteger(cost)) ? 0 : 2;
  return table(plans, [
    { heading: 'Strategy', cell: ({ strategy }) => strategy },
    { heading: 'Devices', isNumber: true, cell: ({ sweepers, fixedBeams }) => sweepers + fixedBeams },
    { heading: 'Sweepers', isNumber: true, cell: ({ sweepers }) => sweepers },
    { heading: 'Fixed beams', isNumber: true, cell: ({ fixedBeams }) => fixedBeams },
    { heading: 'Seconds', isNumber: true, cell: ({ seconds }) => seconds.toFixed(1) },
    { heading: 'Cost', isNumber: true, cell: ({ cost }) => cost.toFixed(decimals) },
  ]);
}

function doorTable(advice: DoorAdvice[], strategy: string): string[] {
  if (advice.length === 0) return [`Of the doors tried, none saves a device in the ${strategy} plan if secured.`];
  return [
    `Devices saved in the ${strategy} plan by securing one door:`,
    ...table(advice, [
      { heading: 'Saves', isNumber: true, cell: ({ saves }) => saves },
      { heading: 'Door', cell: ({ place }) => place },
      { heading: 'Option', cell: ({ securedAt }) => `--secure ${formatNumbers(securedAt)}` },
    ]),
  ];
}
