import { Option, type Command } from 'commander';
import { basename } from 'node:path';
import {
  checkedOptions,
  DEFAULT_PLAN_OPTIONS,
  DEVICE_MODELS,
  guardsOnLayer,
  HELPER_CHOICES,
  InputError,
  loadSolver,
  readDeviceModel,
  readGuards,
  STRATEGIES,
  STRATEGY_TRAITS,
  TIMINGS,
  type DeviceModel,
  type GivenGuards,
  type PlanOptions,
} from '../core/index.ts';
import { readInputFile } from './files.ts';
import type { LoadedInput } from './input.ts';
import { addSiteFlags, sitePlacesOf, type SiteFlags } from './site-flags.ts';
import { say } from './terminal.ts';
import { parseNumber } from './values.ts';

const PRESETS = DEVICE_MODELS.map(({ modelName }) => modelName).join(', ');
const SEEDED = STRATEGIES.filter((name) => STRATEGY_TRAITS[name].usesSeed).join(' and ');

/** Flags that take a number. Each sets the field of the model that has its name. */
const MODEL_FLAGS = {
  '--range <metres>': 'the farthest that a beam reaches',
  '--pan-limit <degrees>': 'the most that a device can pan',
  '--acceleration <degrees>': 'the speed that a device gains or loses in a second',
  '--settling-time <seconds>': 'how long a beam takes to steady after a turn',
  '--beam-width <degrees>': 'how wide a beam is; half of that is the pointing error tolerated',
  '--pointing-error <degrees>': 'how far off a device may point',
  '--timing-error <seconds>': 'how early or late a device may run',
  '--mounting-height <metres>': 'how high devices are mounted',
  '--sweeper-price <price>': 'what one sweeping device costs',
  '--beam-price <price>': 'what one fixed beam costs',
};

export interface GuardFlags {
  guards?: string;
  guardsLayer?: string;
}

export type PlanFlags = Partial<Omit<PlanOptions, 'guards'>> & GuardFlags & SiteFlags;

export function addPlanFlags(command: Command): Command {
  const defaults = DEFAULT_PLAN_OPTIONS;
  const strategy = `how devices are placed (default: ${defaults.strategy}; dowss or owss with given devices; cheapest with a catalogue)`;
  command
    .optionsGroup('Plan options:')
    .addOption(new Option('--strategy <name>', strategy).choices(STRATEGIES))
    .addOption(new Option('--timing <name>', 'how their sweeps are ordered').choices(TIMINGS).default(defaults.timing))
    .option('--intruder-radius <metres>', 'the smallest intruder; 0 is a point', parseNumber, defaults.intruderRadius)
    .option('--margin <seconds>', 'the clock error, early or late, to tolerate', parseNumber, defaults.margin)
    .option('--patrol', 'sweep forth and back, to repeat without end')
    .option('--seed <number>', `varies ${SEEDED}; other strategies do not use it`, parseNumber, defaults.seed);
  addModelFlags(command)
    .optionsGroup('Limits of the site:')
    .option('--least-angle <degrees>', 'the flattest that a beam may meet a wall', parseNumber)
    .option('--mount-anywhere', 'allow devices on glass, doors and forbidden stretches');
  return addGuardFlags(addSiteFlags(command))
    .option('--mend', 'add the proposed devices where the given ones are not enough')
    .addOption(
      new Option('--helper <choice>', 'whom a device asks for help').choices(HELPER_CHOICES).default(defaults.helper),
    )
    .option('--delay <seconds>', 'the longest that a message takes in dowss', parseNumber, defaults.delay);
}

function addModelFlags(command: Command): Command {
  command
    .optionsGroup('The devices:')
    .option('--model <name>', `one of ${PRESETS}, or a .json file; the options below override it`)
    .option('--speed <degrees>', 'the most that a device turns in a second', parseNumber, DEFAULT_PLAN_OPTIONS.speed);
  for (const [flag, meaning] of Object.entries(MODEL_FLAGS)) command.option(flag, meaning, parseNumber);
  return command.hook('preAction', adoptModel);
}

/** The model's figures count as typed, so they outrank those of a project. A price that it lacks is left alone. */
async function adoptModel(command: Command): Promise<void> {
  const { model: name } = command.opts<{ model?: string }>();
  if (name === undefined) return;
  for (const [key, value] of Object.entries(await loadModel(name))) {
    if (command.getOptionValueSource(key) === 'cli' || (value === null && key.endsWith('Price'))) continue;
    command.setOptionValueWithSource(key, value, 'cli');
  }
}

async function loadModel(name: string): Promise<DeviceModel> {
  if (/\.json$/i.test(name)) return readDeviceModel(await readInputFile(name), basename(name));
  const preset = DEVICE_MODELS.find(({ modelName }) => modelName === name.toLowerCase());
  if (!preset) throw new InputError(`The model must be one of ${PRESETS}, or a .json file, not "${name}".`);
  return preset;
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

export async function planOptionsOf(flags: PlanFlags, input: LoadedInput): Promise<PlanOptions> {
  const { guards, notes } = await loadGuards(flags, input);
  say(...notes);
  const options = checkedOptions({ ...flags, ...sitePlacesOf(flags, input.floor), guards });
  return STRATEGY_TRAITS[options.strategy].usesSolver ? { ...options, solver: await loadSolver() } : options;
}

export async function loadGuards(
  { guards, guardsLayer }: GuardFlags,
  { drawing, floor, given }: LoadedInput,
): Promise<GivenGuards> {
  if (guards !== undefined) return readGuards(await readInputFile(guards), floor);
  if (guardsLayer === undefined) return { guards: [...given], notes: [] };
  if (!drawing) throw new InputError('--guards-layer needs a drawing, and GeoJSON has no layers.');
  return guardsOnLayer(drawing, guardsLayer, floor);
}
