import { BoxIndex } from '../geometry/box-index.ts';
import type { EquippedFloor } from '../placement/given/equipped-floor.ts';
import { SweepLog } from '../placement/given/sweep-log.ts';
import { ON_BEAM } from '../geometry/tolerances.ts';
import type { Uid } from './agent.ts';
import { Body } from './body.ts';
import { DowssAgent, type DowssMessage, type VolunteerChoice } from './dowss-agent.ts';
import { runNetwork, type Member, type NetworkOptions } from './network.ts';
import { runOf, type Run } from './run.ts';

export interface DowssOptions extends NetworkOptions {
  choice: VolunteerChoice;
}

/** DOWSS by an agent at each device, with one network for each part of the floor. What it missed is in `log.blind`. */
export function runDowss(equipped: EquippedFloor, options: DowssOptions): Run & { log: SweepLog } {
  const { devices, prepared } = equipped;
  const log = new SweepLog(equipped);
  const uids = [...devices.keys()];
  const sights = new BoxIndex(uids, (uid) => [devices[uid].sight.eye, ...devices[uid].spots.map(({ at }) => at)]);
  const rootless = new Set(prepared.terrains);
  const members = devices.map(({ sight, terrain }, uid): Member<DowssMessage> => {
    const agent = new DowssAgent(uid, sight, options.choice);
    const processed = (): void => {
      for (const deed of agent.deeds.splice(0)) {
        if ('began' in deed) log.begin(uid, deed.began, deed.parent);
        else log.abandon(deed.unanswered);
        rootless.delete(terrain);
      }
    };
    // A call, and the choice that ends it, are nothing to an agent whose sight does not come near its polyline.
    let concerned: Uid[] = [];
    const audience = (message: DowssMessage): Uid[] => {
      if (message.type === 'help') {
        const ends = message.polylines.flat().flatMap(({ from, to }) => [from, to]);
        concerned = sights.near(ends, 10 * ON_BEAM).sort((a, b) => a - b);
      }
      return (message.type === 'candidate' ? uids : concerned).filter((peer) => devices[peer].terrain === terrain);
    };
    return { agent, body: new Body(sight.eye, sight.rim[0].angle), audience, processed };
  });
  const recording = runNetwork(members, options);
  for (const terrain of rootless) log.abandonPart(terrain);
  return { ...runOf(log.tree, uids, recording), log };
}
