import { interpolate, type AgentTrace, type MessageTrace, type Point } from '../../core/index.ts';

export function stateAt({ states }: AgentTrace, time: number): string {
  return states.findLast(({ t }) => t <= time)?.state ?? 'asleep';
}

/** Null for an agent that never travels. */
export function placeAt(travel: AgentTrace['travel'], time: number): Point | null {
  const leg = travel.findLast(({ start }) => start <= time);
  if (!leg) return travel.at(0)?.from ?? null;
  return time >= leg.end ? leg.to : interpolate(leg.from, leg.to, (time - leg.start) / (leg.end - leg.start));
}

/** The newest messages that have been sent by a time, oldest first. */
export function latestMessages(messages: MessageTrace[], time: number, most: number): MessageTrace[] {
  const end = messages.findLastIndex(({ sent }) => sent <= time) + 1;
  return messages.slice(Math.max(0, end - most), end);
}

export function messageName(type: string): string {
  return type.replaceAll('_', ' ');
}
