import { InputError } from '../support/errors.ts';
import { seededRandom } from '../support/random.ts';
import type { SweepTree } from '../schedule/sweep-tree.ts';
import { BACK } from './agent.ts';
import { Body } from './body.ts';
import { DeployingAgent, type DeployMessage, type Orders } from './deploying-agent.ts';
import { runNetwork, type Member, type NetworkOptions } from './network.ts';
import { postsOf } from './ptss.ts';
import { runOf, type Run } from './run.ts';

/** In a depth-first search nearly every agent passes every place, so messages grow as the square of this. */
const MOST_AGENTS = 400;

export interface DeploymentOptions extends NetworkOptions, Orders {
  /** Metres a second. */
  travelSpeed: number;
}

/** As many agents as each part of the floor needs start at its root, spread over the PTSS tree, and sweep. */
export function runDeployment(tree: SweepTree, options: DeploymentOptions): Run {
  const posts = postsOf(tree);
  if (posts.length > MOST_AGENTS) {
    throw new InputError(
      `Deployment is simulated for up to ${MOST_AGENTS} agents, and this floor needs ${posts.length}.`,
    );
  }
  const { search, sweepEarly, travelSpeed, seed } = options;
  const roots: number[] = [];
  posts.forEach(({ parent }, post) => roots.push(parent === null ? post : roots[parent]));
  // By UID. A parent's index is below its children's, so each root's place goes to the lowest UID that starts there.
  const whereabouts = [...roots];
  const members = roots.map((root, uid): Member<DeployMessage> => ({
    agent: new DeployingAgent(
      uid,
      root,
      { search, sweepEarly },
      () => posts[whereabouts[uid]].cell,
      seededRandom(seed + 1 + uid),
    ),
    body: new Body(posts[root].at, posts[root].cell.start),
    follow(way) {
      const { parent, children } = posts[whereabouts[uid]];
      whereabouts[uid] = way === BACK ? (parent ?? root) : children[way];
      // A child stands on the edge of its parent's cell, which is star-shaped, so the straight way is open.
      return { to: posts[whereabouts[uid]].at, speed: travelSpeed };
    },
  }));
  const recording = runNetwork(members, options);
  const sweepers = whereabouts.map((post) => posts[post].sweeper);
  return runOf(tree, sweepers, recording);
}
