import { spawn, type SpawnOptions } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { say } from '../terminal.ts';

/** How a child process ended. Both are null if it could not start. */
export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
}

/** All that the launcher asks of the machine, so that tests can stand in for it. */
export interface Host {
  /** The build, dist/. Its parent holds package.json. */
  builtFolder: string;
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  run(command: string, args: string[], options: SpawnOptions): Promise<Exit>;
  nowMs(): number;
  /** The result, for stdout. */
  print(line: string): void;
  /** A message, for stderr. */
  tell(line: string): void;
}

export function thisMachine(): Host {
  return {
    // This code runs from the bundle, dist/cli/searchlight.js.
    builtFolder: dirname(dirname(fileURLToPath(import.meta.url))),
    platform: process.platform,
    env: process.env,
    run,
    nowMs: () => performance.now(),
    print: (line) => process.stdout.write(`${line}\n`),
    tell: say,
  };
}

function run(command: string, args: string[], options: SpawnOptions): Promise<Exit> {
  return new Promise((resolve) => {
    spawn(command, args, options)
      .once('error', () => resolve({ code: null, signal: null }))
      .once('exit', (code, signal) => resolve({ code, signal }));
  });
}
