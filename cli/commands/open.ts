import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../core/index.ts';
import { launchApp } from '../app/launch.ts';
import { examples } from '../terminal.ts';

/** What `searchlight` does when no command is named. */
export function addOpenAction(program: Command): void {
  program
    .usage('[options] [file]\n       searchlight <command> [options]')
    .enablePositionalOptions()
    .argument('[file]', 'a floor plan to open in the app')
    .option('--browser', 'use the browser, not the desktop window')
    .option('--no-open', 'only print the address of the app')
    .addHelpText(
      'after',
      examples(
        'searchlight office.dxf',
        'searchlight plan office.dxf -o schedule.json',
        'searchlight export schedule.json --format csv -o timelines.csv',
      ),
    )
    .addHelpText('after', '\nExit codes: 0 done; 1 not cleared, or no schedule found; 2 bad input or usage.')
    .action(openApp)
    // A mistyped command arrives here with its arguments, and is better named than counted.
    .allowExcessArguments()
    .allowUnknownOption();
}

async function openApp(
  file: string | undefined,
  flags: { browser?: true; open: boolean },
  { args }: Command,
): Promise<void> {
  const unknown = args.find((argument, index) => index > 0 || argument.startsWith('-'));
  if (file !== undefined && file !== unknown && !existsSync(file)) {
    throw new InputError(`There is no file or command named ${file}: see searchlight --help.`);
  }
  if (unknown !== undefined) throw new InputError(`${unknown} is not expected here: see searchlight --help.`);
  await launchApp({ file, browser: flags.browser ?? false, open: flags.open });
}
