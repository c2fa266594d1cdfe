export { VOLUNTEER_CHOICES } from './dowss-agent.ts';
export { serializeTrace, type AgentTrace, type MessageTrace, type NetworkStats, type Trace } from './trace.ts';
