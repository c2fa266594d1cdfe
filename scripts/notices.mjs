// Gathers the licences of the packages that a build bundles or copies.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LICENCE_FILE = /^(licen[cs]e|copying|notice|copyrightnotice)(?!.*\.(m?js|ts|map)$)/i;
const RULE = '='.repeat(80);
const HEAD = `Third-party notices

Searchlight includes the software below, unchanged. Each is under its own licence, and its source is at the address
given. The desktop app also includes Electron and Chromium, whose notices are the files LICENSE.electron.txt and
LICENSES.chromium.html that come with it.`;

/** The standard terms, which must travel with a package even if its author left them out. */
const MIT_TERMS = `Permission is hereby granted, free of charge, to any person obtaining a copy of this software and
associated documentation files (the "Software"), to deal in the Software without restriction,
including without limitation the rights to use, copy, modify, merge, publish, distribute,
sublicense, and/or sell copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all copies or substantial
portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT
NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES
OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN
CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.`;

export class Notices {
  /** For each package's folder, the folders within it that hold anything bundled. */
  #packages = new Map();

  /** A Vite plugin. It reads the chunks, so a package of which nothing is left is not listed. */
  plugin() {
    return {
      name: 'third-party-notices',
      generateBundle: (_, bundle) => {
        for (const { moduleIds = [] } of Object.values(bundle)) moduleIds.forEach((id) => this.add(id));
      },
    };
  }

  /** Takes the path of a file or a folder. One that is in no package is passed over. */
  add(path) {
    const plain = path.replaceAll('\\', '/').replace(/^\0|\?.*$/g, '');
    const [, root, inside] = plain.match(/^(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\/(.*)$/) ?? [];
    if (!root) return;
    const folders = this.#packages.get(realpathSync(root)) ?? new Set(['']);
    // A package may keep another's code, with its licence, in a folder of its own.
    inside.split('/').forEach((_, index, names) => folders.add(names.slice(0, index + 1).join('/')));
    this.#packages.set(realpathSync(root), folders);
  }

  writeInto(folders) {
    for (const folder of folders) writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), this.text());
  }

  text() {
    const entries = [...this.#packages].map(([root, folders]) => entryOf(root, folders));
    return `${[HEAD, ...[...new Set(entries)].sort()].join(`\n\n${RULE}\n`)}\n`;
  }
}

function entryOf(root, folders) {
  const { name, version, license, author, repository, homepage } = JSON.parse(read(join(root, 'package.json')));
  const texts = [...folders].sort().flatMap((folder) => licencesIn(join(root, folder)));
  if (texts.length === 0) texts.push(declaredLicence(name, license, author));
  const address = (repository?.url ?? repository ?? homepage ?? `the npm package ${name}`).replace(/^git\+/, '');
  return [`${name} ${version}${license ? ` (${license})` : ''}\nSource: ${address}`, ...new Set(texts)].join('\n\n');
}

function licencesIn(folder) {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => read(join(folder, entry.name)));
}

/** For a package that names its licence and ships no text of it. */
function declaredLicence(name, license, author) {
  if (!license) throw new Error(`${name} is bundled, but states no licence.`);
  const holder = author?.name ?? author ?? `the authors of ${name}`;
  const terms = license === 'MIT' ? MIT_TERMS : `The terms are at https://spdx.org/licenses/${license}`;
  return `Copyright (c) ${holder}\n\n${terms}`;
}

function read(path) {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();
}
