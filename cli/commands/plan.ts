import { Option, type Command } from 'commander';
import {
  checkedOptions,
  DEFAULT_PLAN_OPTIONS,
  plan,
  serializeSchedule,
  STRATEGIES,
  TIMINGS,
  type PlanOptions,
} from '../../core/index.ts';
import { checkOutput, writeAtomically } from '../files.ts';
import { addFloorInput, loadFloor, type FloorFlags } from '../input.ts';
import {
  describeArea,
  describeDoors,
  describeDoubts,
  describeOutput,
  describeSchedule,
  describeUnit,
} from '../summary.ts';
import { examples, say, showProgress } from '../terminal.ts';
import { parseNumber } from '../values.ts';

type PlanFlags = FloorFlags & PlanOptions & { output?: string };

export function addPlanCommand(program: Command): void {
  const defaults = DEFAULT_PLAN_OPTIONS;
  const command = program
    .command('plan')
    .description('place devices on a floor, time their sweep and prove it')
    .option('-o, --output <file>', 'write the schedule, as JSON');
  addFloorInput(command)
    .optionsGroup('Plan options:')
    .addOption(new Option('--strategy <name>', 'how devices are placed').choices(STRATEGIES).default(defaults.strategy))
    .addOption(new Option('--timing <name>', 'how their sweeps are ordered').choices(TIMINGS).default(defaults.timing))
    .option('--speed <degrees>', 'the most that a device turns in a second', parseNumber, defaults.speed)
    .option('--intruder-radius <metres>', 'the smallest intruder; 0 is a point', parseNumber, defaults.intruderRadius)
    .option('--margin <seconds>', 'time to spare where one device hands over to another', parseNumber, defaults.margin)
    .option('--seed <number>', 'varies the search; the same seed gives the same plan', parseNumber, defaults.seed)
    .addHelpText(
      'after',
      examples(
        'searchlight plan office.dxf -o schedule.json',
        'searchlight plan office.dxf --units mm --wall A-WALL --door A-DOOR --speed 45 -o schedule.json',
        'searchlight plan floor.geojson --timing ptss --intruder-radius 0 -o schedule.json',
      ),
    )
    .action(planSweep);
}

async function planSweep(input: string, flags: PlanFlags): Promise<void> {
  const { output, strategy, timing, speed, intruderRadius, margin, seed } = flags;
  // Checked first: a large drawing takes a while to open.
  const options = checkedOptions({ strategy, timing, speed, intruderRadius, margin, seed });
  if (output !== undefined) await checkOutput(output, input);
  const progress = showProgress();
  const { drawing, floor } = await loadFloor(input, flags, progress);
  const schedule = plan(floor, options, progress);
  if (output !== undefined) await writeAtomically(output, serializeSchedule(schedule));
  if (drawing) say(describeUnit(floor), describeDoors(floor));
  // `plan` returns only what the proof checker has accepted.
  say(
    describeArea(floor.parts),
    ...describeSchedule(schedule, { cleared: true, problems: [] }),
    ...describeDoubts(floor),
  );
  if (output !== undefined) say(describeOutput(output));
}
