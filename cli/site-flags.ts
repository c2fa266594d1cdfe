import type { Command } from 'commander';
import { CATALOGUES, type Floor, type Point, type RoomRule, type SiteOptions } from '../core/index.ts';
import { loadPriceList } from './export-input.ts';
import { parseNumber, parsePoint, repeatable } from './values.ts';

/** Places are in drawing units. */
export interface SiteFlags {
  shut?: Point[];
  holdOpen?: Point[];
  private?: Point[];
  leaveOut?: Point[];
  wayIn?: Point[];
  ordinary?: Point[];
}

const ROOM_FLAGS = {
  private: 'private',
  leaveOut: 'left-out',
  wayIn: 'way-in',
  ordinary: 'ordinary',
} as const satisfies Partial<Record<keyof SiteFlags, RoomRule>>;

export function addSiteFlags(command: Command): Command {
  const places = repeatable(parsePoint);
  return command
    .optionsGroup('The site as built:')
    .option('--standoff <metres>', 'how far a lens is from walls and shut doors', parseNumber)
    .option('--position-error <metres>', 'how far off its stated place a lens may be', parseNumber)
    .option('--near <metres>', 'a sweeper sees nobody nearer than this', parseNumber)
    .option('--vertical-view <degrees>', 'with the mounting height, gives the blind patch and the tilt', parseNumber)
    .option('--shut-doors', 'interior doors that are not secured may be shut')
    .option('--shut <x,y>', 'the door here may be shut (repeatable)', places)
    .option('--hold-open <x,y>', 'the door here is held open (repeatable)', places)
    .option('--contact-price <price>', 'what one door contact costs', parseNumber)
    .option('--catalogue <file>', `a JSON or CSV price list to choose from, or ${Object.keys(CATALOGUES).join(' or ')}`)
    .option('--private <x,y>', 'no camera may look into the room here (repeatable)', places)
    .option('--leave-out <x,y>', 'the room here is not cleared, but its doors are watched (repeatable)', places)
    .option('--way-in <x,y>', 'the stairs or lift here are watched at all times (repeatable)', places)
    .option('--ordinary <x,y>', 'the room here has no rule, whatever its name suggests (repeatable)', places)
    .hook('preAction', adoptCatalogue);
}

/** A project's catalogue is a list already. */
async function adoptCatalogue(command: Command): Promise<void> {
  const name: unknown = command.getOptionValue('catalogue');
  if (typeof name !== 'string') return;
  command.setOptionValueWithSource('catalogue', await loadPriceList(name), 'cli');
}

/** The flags add to a project's states and rules, and outrank them. */
export function sitePlacesOf(
  flags: SiteFlags & Partial<SiteOptions>,
  { metresPerUnit }: Floor,
): Pick<SiteOptions, 'doorStates' | 'roomRules'> {
  const inMetres = (places: Point[] = []): Point[] => places.map(([x, y]) => [x * metresPerUnit, y * metresPerUnit]);
  const keys = Object.keys(ROOM_FLAGS) as (keyof typeof ROOM_FLAGS)[];
  return {
    doorStates: [
      ...(flags.doorStates ?? []),
      ...inMetres(flags.shut).map((at) => ({ at, state: 'shut' as const })),
      ...inMetres(flags.holdOpen).map((at) => ({ at, state: 'open' as const })),
    ],
    roomRules: [
      ...(flags.roomRules ?? []),
      ...keys.flatMap((key) => inMetres(flags[key]).map((at) => ({ at, rule: ROOM_FLAGS[key] }))),
    ],
  };
}
