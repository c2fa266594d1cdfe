// Lets `npm start` and `npm test` work on a fresh clone. --ignore-scripts keeps `prepare` from running this again.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/vite/package.json')) {
  execSync('npm ci --include=dev --ignore-scripts --global=false --prefix .', { stdio: ['ignore', 2, 2] });
}
