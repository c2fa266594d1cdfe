import type { Floor } from '../../../floor/floor.ts';
import { centresOfDisc } from '../../../geometry/clip.ts';
import { subtract, type Point, type Segment } from '../../../geometry/point.ts';
import type { Polygon, Ring } from '../../../geometry/ring.ts';
import { lengthOf } from '../../../geometry/segments.ts';
import { Walls } from '../../../geometry/walls.ts';
import type { DeviceModel } from '../../../schedule/hardware/device-model.ts';
import { DOOR_HEAD } from '../../../schedule/hardware/optics.ts';
import type { Device } from '../../../schedule/schedule.ts';
import type { PlacementRequest } from '../../request.ts';
import type { RoomRule, SiteOptions } from '../../site-options.ts';
import type { Fan } from './fan.ts';
import { marginsOf, type Margins } from './margins.ts';
import { modelsOf, type Model } from './models.ts';
import { isSolid, remainderOf } from './regions.ts';
import { checkPlacesOf, doorStatesOf, roomRulesOf, type DoorState } from './rules.ts';
import { Zones } from './zone.ts';

/** `floor` and the places in the site's options are in the floor's own metres. The rest is next to the origin. */
export type BuiltRequest = PlacementRequest &
  DeviceModel &
  SiteOptions & { floor: Floor; margin: number; strategy: string; timing: string };

/** A floor as it will be built, next to the origin: what stops sight, where a centre can be, and the rules of its rooms. */
export class BuiltFloor {
  readonly request: BuiltRequest;
  readonly margins: Margins;
  readonly models: Model[];
  readonly walls: Walls;
  readonly doors: { span: Segment; state: DoorState; swings: Ring[] | undefined }[];
  /** The spans of the shut doors, exactly as the floor has them. */
  readonly shutSpans: Segment[];
  /** Where an intruder's centre can be, and that less the rooms that are left out. */
  readonly centres: Polygon[];
  readonly free: Polygon[];
  /** For devices below the door head, and for those above it. */
  readonly low: Zones;
  readonly high: Zones;
  private readonly rules: RoomRule[];

  constructor(request: BuiltRequest) {
    const { floor, parts, intruderRadius, positionError } = request;
    checkPlacesOf(floor, request);
    this.request = request;
    this.margins = marginsOf(intruderRadius, positionError);
    this.models = modelsOf(request, this.margins);
    this.walls = new Walls(parts);
    this.rules = roomRulesOf(floor, request);
    const states = doorStatesOf(floor, request);
    this.shutSpans = floor.doors.filter((_, door) => states[door] === 'shut').map(({ span }) => span);
    this.doors = floor.doors
      .map(({ span: [from, to], swings }, door) => ({
        span: [this.local(from), this.local(to)] as const,
        state: states[door],
        swings: swings?.map((swing) => swing.map((point) => this.local(point))),
      }))
      .filter(({ span }) => lengthOf(span) > 0);
    this.centres = parts.flatMap((part) => centresOfDisc(part, 2 * this.margins.wall)).filter(isSolid);
    this.free = remainderOf(this.centres, this.rooms('left-out').flat());
    const [shut, open] = [this.doorsThatAre('shut'), this.doorsThatAre('open')];
    this.low = new Zones(parts, shut, this.margins.sight);
    this.high = open.length > 0 ? new Zones(parts, [...shut, ...open], this.margins.sight) : this.low;
  }

  local(point: Point): Point {
    return subtract(point, this.request.origin);
  }

  /** A room's outline may take in the reveal outside its shut door. That is part of the next room as far as sight goes. */
  rooms(rule: RoomRule): Polygon[] {
    const outlines = this.request.floor.rooms
      .filter((_, room) => this.rules[room] === rule)
      .map(({ outline }) => outline.map((ring) => ring.map((point) => this.local(point))));
    return rule === 'left-out' ? outlines : outlines.flatMap((outline) => this.low.withoutReveals(outline));
  }

  modelsOf(kind: Device['kind']): Model[] {
    return this.models.filter((model) => model.kind === kind);
  }

  zonesFor(height: number): Zones {
    return height > DOOR_HEAD ? this.high : this.low;
  }

  fanFrom(eye: Point, height: number): Fan | null {
    return this.zonesFor(height).at(eye)?.fanFrom(eye) ?? null;
  }

  private doorsThatAre(wanted: DoorState): Segment[] {
    return this.doors.filter(({ state }) => state === wanted).map(({ span }) => span);
  }
}
