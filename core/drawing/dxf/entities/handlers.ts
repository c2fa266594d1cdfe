import type DxfParser from 'dxf-parser';
import type { IEntity } from 'dxf-parser';
import { line } from '../../arcs.ts';
import type { Curve } from '../../drawing.ts';
import { Groups, type Group } from './groups.ts';
import { hatchLoops } from './hatch.ts';
import { multiline } from './multiline.ts';
import { faceOutline, heavyPolyline, lightPolyline } from './polyline.ts';
import { splineEntity } from './spline.ts';

type Handler = InstanceType<Parameters<DxfParser['registerEntityHandler']>[0]>;
type Scanner = Parameters<Handler['parseEntity']>[0];

export interface HandledEntity extends IEntity {
  /** In the entity's own plane. Null if its groups make no sense. */
  curves: Curve[] | null;
}

/** The entities that dxf-parser drops or misreads. */
export const CURVE_READERS = new Map<string, (groups: Groups) => Curve[] | null>([
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', heavyPolyline],
  ['SPLINE', splineEntity],
  ['HATCH', hatchLoops],
  ['MLINE', multiline],
  ['3DFACE', (groups) => [faceOutline([10, 11, 12, 13].flatMap((code) => groups.points(code).slice(0, 1)))]],
  ['LEADER', (groups) => [{ ...line(groups.points(10)), kind: 'dimension' }]],
]);

export function registerHandlers(parser: DxfParser): void {
  for (const [type, readCurves] of CURVE_READERS) {
    parser.registerEntityHandler(
      class {
        // The library's type lists only the entities that it knows.
        ForEntityName = type as Handler['ForEntityName'];

        parseEntity(scanner: Scanner): HandledEntity {
          return { type, curves: readCurves(scanGroups(scanner)) } as HandledEntity;
        }
      },
    );
  }
}

function scanGroups(scanner: Scanner): Groups {
  const groups: Group[] = [];
  for (let group = scanner.next(); group.code !== 0; group = scanner.next()) {
    groups.push({ code: group.code, value: Number(group.value) });
  }
  return new Groups(groups);
}
