export { VOLUNTEER_CHOICES } from './dowss-agent.ts';
export { SEARCHES } from './signpost.ts';
export type { AgentTrace, MessageTrace, NetworkStats, Trace } from './trace.ts';
