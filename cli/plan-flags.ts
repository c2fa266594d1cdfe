import { Option, type Command } from 'commander';
import {
  checkedOptions,
  DEFAULT_PLAN_OPTIONS,
  guardsOnLayer,
  HELPER_CHOICES,
  InputError,
  loadSolver,
  readGuards,
  STRATEGIES,
  TIMINGS,
  type GivenGuards,
  type OpenedInput,
  type PlanOptions,
} from '../core/index.ts';
import { readInputFile } from './files.ts';
import { say } from './terminal.ts';
import { parseNumber } from './values.ts';

export interface GuardFlags {
  guards?: string;
  guardsLayer?: string;
}

export type PlanFlags = Partial<Omit<PlanOptions, 'guards'>> & GuardFlags;

export function addPlanFlags(command: Command): Command {
  const defaults = DEFAULT_PLAN_OPTIONS;
  const strategy = `how devices are placed (default: ${defaults.strategy}; dowss with given devices)`;
  command
    .optionsGroup('Plan options:')
    .addOption(new Option('--strategy <name>', strategy).choices(STRATEGIES))
    .addOption(new Option('--timing <name>', 'how their sweeps are ordered').choices(TIMINGS).default(defaults.timing))
    .option('--speed <degrees>', 'the most that a device turns in a second', parseNumber, defaults.speed)
    .option('--intruder-radius <metres>', 'the smallest intruder; 0 is a point', parseNumber, defaults.intruderRadius)
    .option('--margin <seconds>', 'time to spare where one device hands over to another', parseNumber, defaults.margin)
    .option('--seed <number>', 'varies the search; the same seed gives the same plan', parseNumber, defaults.seed)
    .optionsGroup('Limits of the devices and the site:')
    .option('--range <metres>', 'the farthest that a beam reaches', parseNumber)
    .option('--pan-limit <degrees>', 'the most that a device can pan', parseNumber)
    .option('--least-angle <degrees>', 'the flattest that a beam may meet a wall', parseNumber)
    .option('--mount-anywhere', 'allow devices on glass, doors and forbidden stretches');
  return addGuardFlags(command)
    .option('--mend', 'add the proposed devices where the given ones are not enough')
    .addOption(
      new Option('--helper <choice>', 'whom a device asks for help').choices(HELPER_CHOICES).default(defaults.helper),
    )
    .option('--delay <seconds>', 'the longest that a message takes in dowss', parseNumber, defaults.delay);
}

export function addGuardFlags(command: Command): Command {
  return command
    .optionsGroup('Given devices:')
    .option('--guards <file>', 'a CSV of id,x,y in drawing units; lean and fewest keep these and add the fewest')
    .addOption(new Option('--guards-layer <layer>', 'the points or blocks on this layer').conflicts('guards'));
}

/** Call it before opening the input, which may take a while. */
export function checkPlanFlags(flags: PlanFlags): void {
  checkedOptions({ ...flags, guards: [] });
}

export async function planOptionsOf(flags: PlanFlags, input: OpenedInput): Promise<PlanOptions> {
  const { guards, notes } = await loadGuards(flags, input);
  say(...notes);
  return checkedOptions({ ...flags, guards, solver: flags.strategy === 'fewest' ? await loadSolver() : null });
}

export async function loadGuards(
  { guards, guardsLayer }: GuardFlags,
  { drawing, floor }: OpenedInput,
): Promise<GivenGuards> {
  if (guards !== undefined) return readGuards(await readInputFile(guards), floor);
  if (guardsLayer === undefined) return { guards: [], notes: [] };
  if (!drawing) throw new InputError('--guards-layer needs a DXF drawing, and GeoJSON has no layers.');
  return guardsOnLayer(drawing, guardsLayer, floor);
}
