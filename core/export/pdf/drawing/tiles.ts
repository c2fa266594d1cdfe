import { distance, type Box, type Point } from '../../../geometry/point.ts';
import { boxAround, centreOf, clamped, grown, holds, sizeOf } from '../../../geometry/boxes.ts';
import type { Flow } from '../page/flow.ts';
import { lettersFor } from '../../encode/lettering.ts';
import { BLOCK_HEIGHT } from '../page/title-block.ts';
import { legendHeightOf } from './legend.ts';
import { PlanLabels } from './plan-labels.ts';
import type { DrawnDevice, PlanScene } from './scene.ts';
import { scalesFrom, Viewport } from './viewport.ts';

export interface PlanTile {
  /** A letter for its row and a number for its column. */
  name: string;
  view: Viewport;
  /** Metres. Its own share of the floor, without the strip that it has in common with its neighbours. */
  share: Box;
  devices: DrawnDevice[];
  labels: PlanLabels;
}

export interface Tiling {
  landscape: boolean;
  /** The whole floor on one sheet. */
  whole: Viewport;
  scale: number;
  tiles: PlanTile[];
  /** Those for whose labels no scale had room. */
  unlabelled: DrawnDevice[];
}

/** Points above the frame. */
const HEADING_HEIGHT = 22;
/** Points. Neighbouring sheets both show at least this much on each side of their join. */
const BORDER = 16;
/** Past 1:250 a door is under 4 mm wide, which will do only where there are few devices to find. */
const SMALLEST_SCALE = 250;
const FEW_DEVICES = 12;
const MOST_DEVICES = 48;
/** Square points. Those two counts are for a frame of this size, as on A4, and grow with it. */
const USUAL_FRAME = 300_000;
/** Points. */
const LONG_LEADER = 25;
const MOST_CELLS = 2000;

/** The fewest sheets, at a round scale, on which every device has a label close by. */
export function tilingOf(scene: PlanScene, flow: Flow): Tiling {
  const [upright, sideways] = [false, true].map((landscape) => {
    const body = flow.planBody(landscape);
    const below = legendHeightOf(scene, body) + BLOCK_HEIGHT;
    const frame = { ...body, minY: body.minY + HEADING_HEIGHT, maxY: body.maxY - below };
    return Viewport.fitting(frame, scene.bounds, BORDER, scene.units);
  });
  const [width, height] = sizeOf(scene.bounds);
  const landscape = sideways.scale < upright.scale || (sideways.scale === upright.scale && width > height);
  const whole = landscape ? sideways : upright;
  const tiled = (scale: number, cells: BareTile[]): Tiling => {
    const tiles = cells.map((cell) => ({ ...cell, labels: new PlanLabels(scene, cell.view, flow.type) }));
    const unlabelled = tiles.flatMap(({ devices, labels }) =>
      devices.filter((own) => !labels.labels.some(({ device }) => device === own)),
    );
    return { landscape, whole, scale, tiles, unlabelled };
  };

  const [frameWidth, frameHeight] = sizeOf(whole.frame);
  const roominess = Math.max(1, (frameWidth * frameHeight) / USUAL_FRAME);
  let best: Tiling | null = null;
  let finest = { scale: whole.scale, cells: bareTilesOf(scene, whole.frame, whole.scale) };
  const scales = scalesFrom(whole.scale, scene.units);
  for (const [index, scale] of scales.entries()) {
    const cells = bareTilesOf(scene, whole.frame, scale);
    if (cells.length === 0) break;
    finest = { scale, cells };
    // A larger scale on no more sheets costs nothing.
    const next = index + 1 < scales.length ? bareTilesOf(scene, whole.frame, scales[index + 1]).length : 0;
    if (next > 0 && next <= cells.length) continue;
    const most = Math.max(...cells.map(({ devices }) => mountCountOf(devices)));
    if (most > roominess * (scale > SMALLEST_SCALE ? FEW_DEVICES : MOST_DEVICES)) continue;
    const tiling = tiled(scale, cells);
    if (tiling.unlabelled.length === 0 && tiling.tiles.every(isUncrowded)) return tiling;
    // Devices that share a mount are crowded at any scale, so more sheets must buy more labels.
    if (!best || tiling.unlabelled.length < best.unlabelled.length) best = tiling;
  }
  return best ?? tiled(finest.scale, finest.cells);
}

type BareTile = Omit<PlanTile, 'labels'>;

/** Those that show a wall or a device; none if the grid would be too fine. */
function bareTilesOf(scene: PlanScene, frame: Box, scale: number): BareTile[] {
  const centre = centreOf(scene.bounds);
  const { window, pointsPerMetre } = new Viewport(frame, centre, scale);
  const [size, most] = [sizeOf(scene.bounds), sizeOf(grown(window, -BORDER / pointsPerMetre))];
  const [columns, rows] = [0, 1].map((axis) => Math.max(1, Math.ceil(size[axis] / most[axis] - 1e-9)));
  const step = [size[0] / columns, size[1] / rows] as const;
  // Paper to spare shows more of the neighbouring sheets, not more of the outdoors.
  const middles = boxAround(centre, Math.max(0, size[0] - most[0]), Math.max(0, size[1] - most[1]));
  if (columns * rows > MOST_CELLS) return [];
  const homeless = new Set(scene.devices);
  return Array.from({ length: columns * rows }, (_, index): BareTile => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const middle: Point = [
      centre[0] + (column - (columns - 1) / 2) * step[0],
      centre[1] - (row - (rows - 1) / 2) * step[1],
    ];
    const share = boxAround(middle, ...step);
    const devices = [...homeless].filter(({ at }) => holds(grown(share, 1e-6), at));
    for (const device of devices) homeless.delete(device);
    return {
      name: `${lettersFor(row)}${column + 1}`,
      view: new Viewport(frame, clamped(middle, middles), scale),
      share,
      devices,
    };
  }).filter(({ share, devices }) => devices.length > 0 || scene.linesNear(share).length > 0);
}

function isUncrowded({ labels: { labels } }: PlanTile): boolean {
  const far = labels.filter(({ leader }) => leader && distance(...leader) > LONG_LEADER);
  return far.length <= Math.max(2, labels.length / 10);
}

/** Contacts are on doors, which are found without a label's help. */
function mountCountOf(devices: readonly DrawnDevice[]): number {
  return new Set(devices.filter(({ kind }) => kind !== 'contact').map(({ at }) => String(at))).size;
}
