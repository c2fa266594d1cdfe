import type { Command } from 'commander';
import { lowerBound, mountedAs, plan, serializeSchedule } from '../../core/index.ts';
import { checkOutput, writeAtomically } from '../files.ts';
import { addFloorInput, loadFloor, type FloorFlags } from '../input.ts';
import { addPlanFlags, checkPlanFlags, planOptionsOf, type PlanFlags } from '../plan-flags.ts';
import {
  describeArea,
  describeDoors,
  describeDoubts,
  describeGiven,
  describeOutput,
  describeRooms,
  describeSchedule,
  describeUnit,
} from '../summary.ts';
import { examples, say, showProgress } from '../terminal.ts';

export function addPlanCommand(program: Command): void {
  const command = program
    .command('plan')
    .description('place devices on a floor, time their sweep and prove it')
    .option('-o, --output <file>', 'write the schedule, as JSON');
  addPlanFlags(addFloorInput(command))
    .addHelpText(
      'after',
      examples(
        'searchlight plan office.dxf -o schedule.json',
        'searchlight plan office.dxf --units mm --wall A-WALL --door A-DOOR --speed 45 -o schedule.json',
        'searchlight plan office.dxf --guards installed.csv --mend -o schedule.json',
        'searchlight plan office.dxf --standoff 0.1 --position-error 0.05 --shut-doors -o schedule.json',
        'searchlight plan office.dxf --catalogue indoor --position-error 0.05 --shut-doors -o schedule.json',
        'searchlight plan floor.geojson --strategy rvs --timing ptss --intruder-radius 0 -o schedule.json',
      ),
    )
    .action(planSweep);
}

async function planSweep(path: string, flags: FloorFlags & PlanFlags & { output?: string }): Promise<void> {
  const { output } = flags;
  checkPlanFlags(flags);
  if (output !== undefined) for (const source of [path, flags.guards ?? path]) await checkOutput(output, source);
  const progress = showProgress();
  const input = await loadFloor(path, flags, progress);
  const { drawing, floor } = input;
  const options = await planOptionsOf(flags, input);
  const schedule = mountedAs(plan(floor, options, progress), flags.opened.mountings);
  // The bound counts devices that see, and knows nothing of contacts or of rooms that are left out.
  const bound = schedule.version === 1 ? lowerBound(floor, options.intruderRadius) : undefined;
  if (output !== undefined) await writeAtomically(output, serializeSchedule(schedule));
  if (drawing) say(describeUnit(floor), describeDoors(floor, schedule.shutDoors?.length));
  // `plan` returns only what the proof checker has accepted.
  say(
    describeArea(floor.parts),
    ...describeSchedule(schedule, { cleared: true, problems: [] }, bound),
    ...describeGiven(schedule, options.guards),
    ...describeRooms(floor, options),
    ...describeDoubts(floor),
  );
  if (output !== undefined) say(describeOutput(output));
}
