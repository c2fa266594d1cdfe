import { Option, type Command } from 'commander';
import { resolve } from 'node:path';
import {
  AGENT_STRATEGIES,
  checkedSimulationOptions,
  DEFAULT_PLAN_OPTIONS,
  DEFAULT_TRAVEL_SPEED,
  DEPLOYMENTS,
  InputError,
  serializeSchedule,
  serializeTrace,
  simulate,
  VOLUNTEER_CHOICES,
  type NetworkStats,
  type SimulationOptions,
} from '../../core/index.ts';
import { checkOutput, writeAtomically } from '../files.ts';
import { addFloorInput, loadFloor, type FloorFlags } from '../input.ts';
import { addGuardFlags, loadGuards, type GuardFlags } from '../plan-flags.ts';
import { describeArea, describeDoubts, describeGiven, describeOutput, describeSchedule, row } from '../summary.ts';
import { examples, say, showProgress } from '../terminal.ts';
import { parseNumber } from '../values.ts';

type SimulateFlags = FloorFlags &
  GuardFlags &
  Partial<Omit<SimulationOptions, 'guards'>> & { output?: string; trace?: string };

export function addSimulateCommand(program: Command): void {
  const defaults = DEFAULT_PLAN_OPTIONS;
  const strategy =
    'rvs and quad place devices that run PTSS; dowss runs on given ones (default: rvs, or dowss with them)';
  const command = program
    .command('simulate')
    .description('run the devices as agents that pass messages, and prove their sweep')
    .option('-o, --output <file>', 'write the schedule that the agents made, as JSON')
    .option('--trace <file>', 'write their states, travel and messages, as JSON');
  addFloorInput(command)
    .optionsGroup('Agent options:')
    .addOption(new Option('--strategy <name>', strategy).choices(AGENT_STRATEGIES))
    .option('--delay <seconds>', 'the longest that a message takes', parseNumber, defaults.delay)
    .option('--speed <degrees>', 'the most that a device turns in a second', parseNumber, defaults.speed)
    .option('--intruder-radius <metres>', 'the smallest intruder; 0 is a point', parseNumber, defaults.intruderRadius)
    .option(
      '--seed <number>',
      'varies delays and wake-ups; the same seed gives the same run',
      parseNumber,
      defaults.seed,
    )
    .optionsGroup('Deployment (PTSS):')
    .addOption(new Option('--deploy <search>', 'how agents spread from the root').choices(DEPLOYMENTS).default('none'))
    .option('--travel-speed <metres>', 'how far an agent travels in a second', parseNumber, DEFAULT_TRAVEL_SPEED)
    .option('--sweep-early', 'start sweeping while deployment goes on');
  addGuardFlags(command)
    .option('--mend', 'add the proposed devices where the given ones are not enough')
    .addOption(new Option('--helper <choice>', 'which volunteer is chosen').choices(VOLUNTEER_CHOICES).default('most'))
    .addHelpText(
      'after',
      examples(
        'searchlight simulate office.dxf --delay 0.1 --trace trace.json -o schedule.json',
        'searchlight simulate office.dxf --deploy breadth-first --travel-speed 0.5 --sweep-early',
        'searchlight simulate office.dxf --guards installed.csv --helper first',
      ),
    )
    .action(runAgents);
}

async function runAgents(path: string, flags: SimulateFlags): Promise<void> {
  const { output, trace: tracePath } = flags;
  // Checked first: a large drawing takes a while to open.
  checkedSimulationOptions({ ...flags, guards: [] });
  const written = [output, tracePath].filter((file) => file !== undefined);
  if (new Set(written.map((file) => resolve(file))).size < written.length) {
    throw new InputError(`The schedule and the trace cannot both be written to ${output}.`);
  }
  for (const file of written) for (const source of [path, flags.guards ?? path]) await checkOutput(file, source);
  const progress = showProgress();
  const input = await loadFloor(path, flags, progress);
  const { guards, notes } = await loadGuards(flags, input);
  say(...notes);
  const { schedule, stats, trace } = simulate(input.floor, { ...flags, guards }, progress);
  if (tracePath !== undefined) await writeAtomically(tracePath, serializeTrace(trace, stats));
  if (output !== undefined) await writeAtomically(output, serializeSchedule(schedule));
  say(
    describeArea(input.floor.parts),
    ...describeSchedule(schedule, { cleared: true, problems: [] }),
    ...describeStats(stats),
    ...describeGiven(schedule, guards),
    ...describeDoubts(input.floor),
    ...written.map(describeOutput),
  );
}

function describeStats(stats: NetworkStats): string[] {
  const { timeToClear, timeToDeploy, travelled, messages, messagesByType, treeSize, treeHeight } = stats;
  const types = Object.entries(messagesByType).map(([type, count]) => `${count} ${type}`);
  return [
    ...(travelled > 0
      ? [row('Deployed', `after ${timeToDeploy.toFixed(1)} s, ${travelled.toFixed(0)} m travelled`)]
      : []),
    row('Clear', `after ${timeToClear.toFixed(1)} s`),
    row('Messages', `${messages}${messages > 0 ? ` (${types.join(', ')})` : ''}`),
    row('Largest', `${stats.largestMessageBytes} bytes`),
    row('Tree', `size ${treeSize}, height ${treeHeight}`),
  ];
}
