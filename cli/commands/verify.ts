import type { Command } from 'commander';
import { floorOf, verify } from '../../core/index.ts';
import { loadSchedule } from '../input.ts';
import { describeArea, describeSchedule } from '../summary.ts';
import { examples, EXIT_NOT_CLEARED, say } from '../terminal.ts';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('prove from a schedule file alone that it clears its floor')
    .argument('<schedule>', 'a file that searchlight plan wrote')
    .addHelpText('after', examples('searchlight verify schedule.json'))
    .action(verifyFile);
}

async function verifyFile(path: string): Promise<void> {
  const schedule = await loadSchedule(path);
  const verdict = verify(schedule);
  say(describeArea(floorOf(schedule)), ...describeSchedule(schedule, verdict));
  if (!verdict.cleared) process.exitCode = EXIT_NOT_CLEARED;
}
