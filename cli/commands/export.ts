import { Option, type Command } from 'commander';
import { timelineCsv } from '../../core/index.ts';
import { checkOutput, writeAtomically } from '../files.ts';
import { loadSchedule } from '../input.ts';
import { describeOutput } from '../summary.ts';
import { examples, say } from '../terminal.ts';

/** Each writer runs the proof checker first, and refuses a schedule that it rejects. */
const WRITERS = { csv: timelineCsv };

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description("verify a schedule, then write each device's slew timeline")
    .argument('<schedule>', 'a file that searchlight plan wrote')
    .addOption(new Option('--format <name>', 'what to write').choices(Object.keys(WRITERS)).default('csv'))
    .requiredOption('-o, --output <path>', 'where to write it')
    .addHelpText('after', examples('searchlight export schedule.json --format csv -o timelines.csv'))
    .action(exportFile);
}

async function exportFile(
  path: string,
  { format, output }: { format: keyof typeof WRITERS; output: string },
): Promise<void> {
  await checkOutput(output, path);
  await writeAtomically(output, WRITERS[format](await loadSchedule(path)));
  say(describeOutput(output));
}
