import type { Site } from '../placement/site.ts';
import { SweepLog } from '../placement/sweep-log.ts';
import { seededRandom } from '../random.ts';
import { Body } from './body.ts';
import { DowssAgent, type DowssMessage, type VolunteerChoice } from './dowss-agent.ts';
import { runNetwork, type Member, type NetworkOptions } from './network.ts';
import { runOf, type Run } from './run.ts';

export interface DowssOptions extends NetworkOptions {
  choice: VolunteerChoice;
}

/** DOWSS by an agent at each station, with one network for each part of the floor. What it missed is in `log.blind`. */
export function runDowss(site: Site, options: DowssOptions): Run & { log: SweepLog } {
  const { stations, ground } = site;
  const log = new SweepLog(site);
  const uids = [...stations.keys()];
  const networks = new Map(
    ground.terrains.map((terrain) => [terrain, uids.filter((uid) => stations[uid].terrain === terrain)]),
  );
  const rootless = new Set(ground.terrains);
  const members = stations.map(({ sight, terrain }, uid): Member<DowssMessage> => {
    const agent = new DowssAgent(uid, sight, options.choice);
    const processed = (): void => {
      for (const deed of agent.deeds.splice(0)) {
        if ('began' in deed) log.begin(uid, deed.began, deed.parent);
        else log.abandon(deed.unanswered);
        rootless.delete(terrain);
      }
    };
    return { agent, body: new Body(sight.eye, sight.rim[0].angle), peers: networks.get(terrain), processed };
  });
  const recording = runNetwork(members, options, seededRandom(options.seed));
  for (const terrain of rootless) log.abandonPart(terrain);
  return { ...runOf(log.tree, uids, recording), log };
}
