import type { StepList } from '../../core/index.ts';
import type { Drive } from './drive.ts';

/**
 * Runs the step list from step `first`, and calls `onStepEnd` as each step ends. Every camera has a loop of its own,
 * so that one slow to answer keeps no other from being watched. It starts a step only when all moves of the step
 * before have arrived.
 */
export async function runSteps(
  drives: readonly Drive[],
  { steps }: StepList,
  first: number,
  onStepEnd: (step: number) => void,
): Promise<void> {
  const underWay = steps.map((moves) => moves.length);
  const follow = async (drive: Drive): Promise<void> => {
    drive.longestUnread = 0;
    for (let step = first; step < steps.length; step++) {
      const move = steps[step].find(({ motor }) => motor === drive.motor);
      if (move) {
        await (step === 0 ? drive.aim(drive.pans[0]) : drive.turn(drive.pans[move.stop]));
        underWay[step]--;
        if (underWay[step] === 0) onStepEnd(step);
      }
      await drive.watchUntil(() => underWay[step] === 0);
    }
    // A drift since its last reading would have spoiled the last step.
    await drive.watch();
  };
  await Promise.all(drives.map(follow));
}
