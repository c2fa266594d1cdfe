#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, NoPlanError, ShortfallError } from '../core/index.ts';
import { description, version } from '../package.json';
import { addCompareCommand } from './commands/compare.ts';
import { addExportCommand } from './commands/export.ts';
import { addFloorCommand } from './commands/floor.ts';
import { addOpenAction } from './commands/open.ts';
import { addPlanCommand } from './commands/plan.ts';
import { addRunCommand } from './commands/run.ts';
import { addSimulateCommand } from './commands/simulate.ts';
import { addVerifyCommand } from './commands/verify.ts';
import { EXIT_BAD_INPUT, EXIT_NOT_CLEARED, say } from './terminal.ts';

// A reader that stops early, such as `head`, must not end the run before its file is written.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const program = new Command('searchlight')
  .description(description)
  .version(version)
  .helpCommand(true)
  .configureOutput({ outputError: (message) => say(message.trimEnd()) })
  .exitOverride();
addFloorCommand(program);
addPlanCommand(program);
addCompareCommand(program);
addVerifyCommand(program);
addExportCommand(program);
addRunCommand(program);
addSimulateCommand(program);
// Last, or the commands would inherit its tolerance of extra arguments.
addOpenAction(program);

program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});

/** Returns the exit code. */
function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (error instanceof ShortfallError) {
    say(
      ...`error: ${error.message}`.split('\n'),
      ...(error.shortfall.proposed.length > 0 ? ['--mend adds them.'] : []),
    );
    return EXIT_NOT_CLEARED;
  }
  const isExpected = error instanceof InputError || error instanceof NoPlanError;
  say(`error: ${isExpected ? error.message : `Searchlight failed unexpectedly (${String(error)}).`}`);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_NOT_CLEARED;
}
