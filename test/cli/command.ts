import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from './scratch.ts';

export const BUILT = resolve(process.env.SEARCHLIGHT_DIST ?? 'dist');
export const COMMAND = join(BUILT, 'cli/searchlight.js');

/** From rings written as "x,y x,y ...". */
export function geoJson(...rings: string[]) {
  const coordinates = rings.map((ring) => ring.split(' ').map((pair) => pair.split(',').map(Number)));
  return JSON.stringify({ type: 'Polygon', coordinates: coordinates.map((ring) => [...ring, ring[0]]) });
}

/** A U with a column: 99 m², which no one device sees whole. */
export const HALL = geoJson('0,0 12,0 12,10 8,10 8,5 4,5 4,10 0,10', '5,2 6,2 6,3 5,3');

/** Runs the built command in a scratch folder that holds hall.geojson and the given files. */
export function workspace(files = {}) {
  const folder = scratchFolder({ 'hall.geojson': HALL, ...files });
  return {
    folder,
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    run: (line: string, ...more: string[]) =>
      spawnSync(process.execPath, [COMMAND, ...line.split(' '), ...more], {
        cwd: folder,
        encoding: 'utf8',
        timeout: 120_000,
      }),
  };
}
