import { InvalidArgumentError, Option, type Command } from 'commander';
import type { RunFlags } from '../controller/command.ts';
import { examples } from '../terminal.ts';

const NOTES = `
It moves the cameras and detects nobody: alarms come from the cameras or the recorder.
A blank password is taken from SEARCHLIGHT_PASSWORD_<DEVICE>, or else from SEARCHLIGHT_PASSWORD.
Exit 0: the sweep was run as proved. Exit 1: it was not. Exit 2: bad input.`;

export function addRunCommand(program: Command): void {
  const check = new Option('--check', 'commission the cameras: what each offers, and moves to confirm zero and sense');
  program
    .command('run')
    .description('prove a schedule, then run its step list on ONVIF cameras')
    .argument('<schedule>', 'a file that searchlight plan wrote')
    .option('--cameras <file>', 'a CSV of device, address, username and password; the pack has one to fill in')
    .addOption(check.conflicts(['repeat', 'log']))
    .option('--repeat [count]', 'sweep again and again, until Ctrl+C or so many times', parseCount)
    .option('--log <file>', 'add a line of JSON for each sweep, with its times')
    .option('--mountings <file>', 'a CSV of id with any of zero_bearing_deg, sense and height_m')
    .addHelpText('after', NOTES)
    .addHelpText(
      'after',
      examples(
        'searchlight run schedule.json --cameras cameras.csv --check',
        'searchlight run schedule.json --cameras cameras.csv',
        'searchlight run schedule.json --cameras cameras.csv --repeat --log sweeps.jsonl',
      ),
    )
    // No other command should wait for the ONVIF client to load.
    .action(async (path: string, flags: RunFlags) => (await import('../controller/command.ts')).runFile(path, flags));
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number of sweeps, or none for no end.');
  return Number(text);
}
