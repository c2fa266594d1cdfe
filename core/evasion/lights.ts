import { boundingBox, type Point } from '../geometry/point.ts';
import type { Ring } from '../geometry/ring.ts';
import { Visibility } from '../geometry/mesh/visibility.ts';
import type { Walls } from '../geometry/walls.ts';
import { keyframeAt, poseAt } from '../schedule/pose.ts';
import { floorOf, type Device, type Schedule } from '../schedule/schedule.ts';
import { Screens, sightFloorOf } from '../schedule/screens.ts';
import { BeamReach } from './beam-reach.ts';

/** A step of time lasts for this many degrees of turning, unless that would make too many steps. */
const STEP_DEGREES = 2;
const STEPS = { least: 20, most: 1500 };

interface Lamp {
  device: Device;
  field: BeamReach;
  /** Most beams rest in most steps. */
  last?: { angle: number; shapes: Ring[] };
}

/** Where the beams of a schedule fall, by its keyframes, walls and shut doors alone. */
export class Lights {
  readonly walls: Walls;
  readonly steps: number;
  readonly stepSeconds: number;
  private readonly screens: Screens;
  private readonly lamps: Lamp[];

  constructor(schedule: Schedule) {
    const { devices, duration } = schedule;
    const floor = floorOf(schedule);
    const visibility = new Visibility(sightFloorOf(floor, schedule.shutDoors));
    const { minX, minY, maxX, maxY } = boundingBox(floor.flat(2));
    // Where a view cannot be found, too much light is the safe side: it makes up no escape.
    const everything: Ring = [
      [minX - 1, minY - 1],
      [maxX + 1, minY - 1],
      [maxX + 1, maxY + 1],
      [minX - 1, maxY + 1],
    ];
    const speed = devices.reduce((most, { maxSpeed }) => Math.max(most, maxSpeed), 0);
    this.screens = new Screens(schedule);
    this.walls = this.screens.walls;
    this.steps = Math.max(STEPS.least, Math.min(Math.ceil((duration * speed) / STEP_DEGREES), STEPS.most));
    this.stepSeconds = duration / this.steps;
    this.lamps = devices.map((device) => {
      const eye: Point = [device.x, device.y];
      if (device.kind === 'contact') return { device, field: new BeamReach(eye, [], null) };
      return { device, field: new BeamReach(eye, visibility.from(eye) ?? everything, device.range, device.near) };
    });
  }

  /** Convex shapes that cover all that is lit at any moment between two times. A ray at rest has two points. */
  between(from: number, to: number): Ring[] {
    const shapes: Ring[] = [];
    for (const lamp of this.lamps) {
      const { keyframes } = lamp.device;
      for (let index = keyframeAt(keyframes, from); index < keyframes.length && keyframes[index].t <= to; index++) {
        if (!keyframes[index].on) continue;
        const first = poseAt(lamp.device, Math.max(from, keyframes[index].t)).angle;
        const last = poseAt(lamp.device, Math.min(to, keyframes[index + 1]?.t ?? to)).angle;
        shapes.push(...this.litAt(lamp, first));
        if (last === first) continue;
        shapes.push(...this.litAt(lamp, last), ...lamp.field.between(Math.min(first, last), Math.max(first, last)));
      }
    }
    return shapes;
  }

  duringStep(step: number): Ring[] {
    return this.between(step * this.stepSeconds, (step + 1) * this.stepSeconds);
  }

  private litAt(lamp: Lamp, angle: number): Ring[] {
    if (lamp.last?.angle !== angle) lamp.last = { angle, shapes: this.shapesAt(lamp, angle) };
    return lamp.last.shapes;
  }

  private shapesAt({ device, field }: Lamp, angle: number): Ring[] {
    if (device.kind === 'contact') return [device.span];
    const half = (device.width ?? 0) / 2;
    const ray = this.screens.beam(device, angle);
    return [...(ray ? [ray] : []), ...(half > 0 ? field.between(angle - half, angle + half) : [])];
  }
}
