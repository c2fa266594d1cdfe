import { extname } from 'node:path';
import type { Command } from 'commander';
import { floorGeoJson, floorSvg, InputError, PLANAR_NOTE } from '../../core/index.ts';
import { checkOutput, writeAtomically } from '../files.ts';
import { addFloorInput, loadFloor, type FloorFlags } from '../input.ts';
import {
  describeArea,
  describeDoors,
  describeDoubts,
  describeLayers,
  describeOutput,
  describePlans,
  describeUnit,
  describeUnmountable,
} from '../summary.ts';
import { examples, say, showProgress } from '../terminal.ts';

export function addFloorCommand(program: Command): void {
  const command = program
    .command('floor')
    .description('find the floor in a drawing; report its unit, layer roles, area and doubts')
    .option('-o, --output <file>', 'write the floor as .geojson, or over the drawing as .svg');
  addFloorInput(command)
    .addHelpText(
      'after',
      examples(
        'searchlight floor office.dxf -o floor.svg',
        'searchlight floor office.dxf --units mm --wall A-WALL --door A-DOOR --window A-GLAZ -o floor.geojson',
        'searchlight floor storeys.dxf --region 0,0,42000,18000 --outside 21000,9000',
      ),
    )
    .action(reportFloor);
}

async function reportFloor(input: string, { output, ...flags }: FloorFlags & { output?: string }): Promise<void> {
  const target = output === undefined ? null : { path: output, write: writerFor(output) };
  if (target) await checkOutput(target.path, input);
  const { drawing, floor } = await loadFloor(input, flags, showProgress());
  if (target) await writeAtomically(target.path, target.write(floor, drawing));
  if (drawing) say(describeUnit(floor), ...describeLayers(floor), describeDoors(floor), ...describeUnmountable(floor));
  say(describeArea(floor.parts), ...describePlans(floor), ...describeDoubts(floor));
  if (target?.write === floorGeoJson) say(`note: ${PLANAR_NOTE}`);
  if (target) say(describeOutput(target.path));
}

function writerFor(path: string): typeof floorSvg {
  const extension = extname(path).toLowerCase();
  if (extension === '.svg') return floorSvg;
  if (['.geojson', '.json', ''].includes(extension)) return floorGeoJson;
  throw new InputError(`A floor cannot be written as ${extension}: end the name in .geojson or .svg.`);
}
