import { expect, test } from 'vitest';
import { parseSchedule, plan, poseAt, serializeSchedule, simulate, verify } from '../../core/index.ts';
import { onvifFiles } from '../../core/export/onvif/onvif.ts';
import { verifySteps } from '../../core/proof/verify.ts';
import { floorFrom, officeFloor, rectangle } from '../support/floors.ts';
import { judge } from '../referee/judge.mjs';
import { planned, STRATEGIES } from './rig.ts';

const reread = (schedule) => parseSchedule(serializeSchedule(schedule));
const PATROL = planned('rvs', 0, { patrol: true, margin: 0.2, beamWidth: 3 });

test.each(STRATEGIES)('a patrol of %s is the sweep and its mirror image', (strategy) => {
  const [once, patrol] = [planned(strategy, 2), reread(planned(strategy, 2, { patrol: true }))];
  expect(patrol.patrol).toEqual({ turnsAt: once.duration, longestUnseen: 2 * once.duration });
  expect(verify(patrol).cleared).toBe(true);
  patrol.devices.forEach((device, index) => {
    for (let t = 0.0123; t < once.duration; t += 0.37) {
      const [forth, back] = [poseAt(device, t), poseAt(device, patrol.duration - t)];
      expect(forth).toEqual(poseAt(once.devices[index], t));
      expect(back).toEqual({ on: forth.on, angle: expect.closeTo(forth.angle, 6) });
    }
  });
});

test.each(STRATEGIES)('the way back of %s clears the floor by itself', (strategy) => {
  const patrol = planned(strategy, 2, { patrol: true, margin: 0.1 });
  const { turnsAt } = patrol.patrol;
  const devices = patrol.devices.map((device) => {
    const back = device.keyframes.filter(({ t }) => t > turnsAt).map((frame) => ({ ...frame, t: frame.t - turnsAt }));
    return { ...device, keyframes: [{ t: 0, ...poseAt(device, turnsAt) }, ...back] };
  });
  expect(judge({ ...patrol, devices }, { nodes: 40_000 }).problems).toEqual([]);
});

const wayBackOf = ({ devices, patrol }) => devices[0].keyframes.filter(({ t }) => t > patrol.turnsAt);
const SPOILS = {
  'dark on the way back': [(spoiled) => wayBackOf(spoiled).forEach((frame) => (frame.on = false)), /is dark/],
  'no way back': [
    ({ devices, patrol }) => (devices[0].keyframes = devices[0].keyframes.filter(({ t }) => t <= patrol.turnsAt)),
    /does not end its patrol where it began/,
  ],
  'too short a time unseen': [({ patrol }) => (patrol.longestUnseen /= 2), /may stay unseen for/],
  'a turn that is not half way': [({ patrol }) => (patrol.turnsAt += 0.01), /first half of its duration/],
  'more pointing error than the beam covers': [({ tolerances }) => (tolerances.pointing = 1.6), /half of the width/],
  'a helper that is not there': [({ pockets }) => (pockets[0].helpers = [999]), /sweep 999/],
};

test.each(Object.entries(SPOILS))('a patrol is rejected: %s', (_, [spoil, message]) => {
  const spoiled = reread(PATROL);
  expect(verify(spoiled).cleared).toBe(true);
  spoil(spoiled);
  expect(
    verify(spoiled)
      .problems.map((problem) => problem.message)
      .join('\n'),
  ).toMatch(message);
});

test('a lone device waits out the margin at both ends', () => {
  const room = floorFrom([rectangle(0, 0, 4, 3)]);
  const schedule = plan(room, { margin: 0.5 });
  expect(schedule.devices[0].keyframes.map(({ t }) => t)).toEqual([0, 0.5, 3.5]);
  expect(schedule.duration).toBe(4);
  expect(verify({ ...schedule, duration: 3.9 }).problems[0].message).toMatch(/no time for a clock error of 0.5 s/);
  const hasty = { ...plan(room), duration: 4, tolerances: schedule.tolerances };
  expect(verify(hasty).problems[0].message).toMatch(/no time for a clock error.*t = 0 s/);
});

test('agents claim no margin, and their runs make patrols and step lists', () => {
  const { schedule } = simulate(floorFrom(officeFloor(2)), { margin: 1, patrol: true });
  expect(schedule.tolerances.timing).toBe(0);
  expect(schedule.devices[0].mounting.place).toMatch(/, /);
  expect(verifySteps(schedule).cleared).toBe(true);
});

test('no step list comes from a schedule whose devices meet only by their timing', () => {
  const schedule = reread(planned('rvs', 0));
  // Drops the stops that a device passes without waiting: the motion is the same, but no leg ends there.
  for (const device of schedule.devices) {
    const isPassed = (frame, index, frames) =>
      frames[index - 1]?.on &&
      frame.on &&
      (frames[index - 1].angle - frame.angle) * (frames[index + 1]?.angle - frame.angle) < 0;
    device.keyframes = device.keyframes.filter((...frame) => !isPassed(...frame));
  }
  expect(verify(schedule).cleared).toBe(true);
  expect(() => onvifFiles(schedule)).toThrow(/step list is not proved/);
});
