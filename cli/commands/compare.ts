import type { Command } from 'commander';
import {
  choosePlans,
  DEFAULT_PLAN_OPTIONS,
  doorsWorthSecuring,
  InputError,
  isAsBuilt,
  loadSolver,
  termsOf,
  type PlanOptions,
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

const DESIGN_WORDS: Record<PricedPlan['design'], string> = {
  still: 'still only',
  sweep: 'sweepers only',
  mix: 'the mix',
};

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
        'searchlight compare office.dxf --catalogue indoor --position-error 0.05 --shut-doors',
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
  const strategy = flags.strategy ?? (flags.catalogue ? 'cheapest' : DEFAULT_PLAN_OPTIONS.strategy);
  const options = { ...(await planOptionsOf(flags, input)), strategy, solver: await loadSolver() };
  const { plans, beaten, lowerBound } = choosePlans(floor, options, progress);
  if (drawing) say(describeUnit(floor), describeDoors(floor));
  say(describeArea(floor.parts), ...describeDoubts(floor));
  // With a catalogue, the designs that lose show where sweeping pays.
  print(...planTable(options.catalogue ? [...plans, ...beaten] : plans, options));
  if (!isAsBuilt(options)) print('', `Whatever the plan, ${describeBound(lowerBound)}.`);
  else print('', `Each is proved ${termsOf(plans[0].schedule)}.`);
  if (flags.doors && drawing)
    print('', ...doorTable(doorsWorthSecuring(drawing, floorOptionsOf(flags), floor, options, progress), strategy));
}

function planTable(plans: PricedPlan[], options: PlanOptions): string[] {
  const decimals = plans.every(({ cost }) => Number.isInteger(cost)) ? 0 : 2;
  return table(plans, [
    options.catalogue
      ? { heading: 'Design', cell: ({ design }) => DESIGN_WORDS[design] }
      : { heading: 'Strategy', cell: ({ strategy }) => strategy },
    {
      heading: 'Devices',
      isNumber: true,
      cell: (each) => each.sweepers + each.fixedBeams + each.views + each.contacts,
    },
    { heading: 'Sweepers', isNumber: true, cell: ({ sweepers }) => sweepers },
    { heading: 'Fixed beams', isNumber: true, cell: ({ fixedBeams }) => fixedBeams },
    ...(isAsBuilt(options)
      ? [
          { heading: 'Still views', isNumber: true as const, cell: ({ views }: PricedPlan) => views },
          { heading: 'Contacts', isNumber: true as const, cell: ({ contacts }: PricedPlan) => contacts },
        ]
      : []),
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
