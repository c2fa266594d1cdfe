import { expect, test } from 'vitest';
import { Body } from '../../core/network/body.ts';
import { runNetwork } from '../../core/network/network.ts';
import { seeds } from './instances.ts';

/** Says its lines, one a cycle, and makes its moves. */
function scripted({ lines = [], moves = [], need = 'message', answer = false }) {
  const agent = {
    state: 'start',
    heard: [],
    get need() {
      return lines.length + moves.length > 0 ? 'nothing' : agent.state === 'timed out' ? 'message' : need;
    },
    speak: () => lines.splice(0, 1),
    listen(from, { type }) {
      agent.heard.push(type);
      if (answer) lines.push({ type: 'answer', to: from });
    },
    process(timeIsUp) {
      if (timeIsUp) agent.state = 'timed out';
    },
    slew: () => moves.shift() ?? null,
    moved() {},
  };
  return { agent, body: new Body([0, 0], 0), audience: () => [0, 1, 2] };
}

const run = (members, delay, seed = 1) => runNetwork(members, { speed: 30, delay, seed });

test('a broadcast reaches every other agent once, each after its own delay of at most δ', () => {
  const lines = seeds(50).map(() => ({ type: 'hello' }));
  const { messages } = run([scripted({ lines }), scripted({}), scripted({})], 2);
  for (const { received } of messages) expect(received.map(({ by }) => by).sort()).toEqual([1, 2]);
  const delays = messages.flatMap(({ sent, received }) => received.map(({ t }) => t - sent));
  expect(new Set(delays).size).toBe(100);
  expect(Math.min(...delays)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...delays)).toBeLessThanOrEqual(2);
  expect(Math.max(...delays)).toBeGreaterThan(1.8);
  // It listens for at least δ after speaking.
  messages.slice(1).forEach(({ sent }, index) => expect(sent - messages[index].sent).toBeGreaterThanOrEqual(2));
});

test.each([0, 1])('every answer comes before the time is up, at δ = %d', (delay) => {
  for (const seed of seeds(200)) {
    const asker = scripted({ lines: [{ type: 'question' }], need: 'answers' });
    const { agents, messages } = run([asker, scripted({ answer: true }), scripted({ answer: true })], delay, seed);
    expect(asker.agent.heard).toEqual(['answer', 'answer']);
    const { t, state } = agents[0].states.at(-1);
    expect(state).toBe('timed out');
    expect(Math.max(...messages.flatMap(({ received }) => received.map((each) => each.t)))).toBeLessThanOrEqual(t);
  }
});

test('a turn takes its time, and the light changes only at its end', () => {
  const moves = [
    { angle: 60, lit: true },
    { angle: 150, lit: true },
    { angle: 120, lit: false },
  ];
  const member = scripted({ moves });
  run([member], 0);
  expect(member.body.keyframes).toEqual([
    { t: 0, angle: 0, on: false },
    { t: 2, angle: 60, on: true },
    { t: 5, angle: 150, on: true },
    { t: 6, angle: 120, on: false },
  ]);
});
