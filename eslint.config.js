import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of core/ imports only the folders before it. */
const CORE_FOLDERS = [
  'geometry',
  'drawing',
  'floor',
  'schedule',
  'proof',
  'evasion',
  'placement',
  'network',
  'export',
  'project',
];

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });
const noPlatform = { regex: '^(node:|electron$)', message: 'This code runs in a browser too: no Node, no Electron.' };
const noShell = folders(['cli', 'renderer', 'electron'], 'core/ does not know its users.');
const coreByIndex = { regex: '/core/(?!index\\.ts$)', message: 'Reach core/ through core/index.ts.' };

export default ts.config(
  { ignores: ['dist', 'release'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{core,cli,renderer,electron}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(['core/*.ts'], noPlatform, noShell),
  CORE_FOLDERS.map((folder, rank) =>
    forbid([`core/${folder}/**`], noPlatform, noShell, {
      regex: `^(\\.\\./)+(${['index\\.ts', ...CORE_FOLDERS.slice(rank + 1).map((later) => `${later}/`)].join('|')})`,
      message: `core/${folder} imports only the folders before it in: ${CORE_FOLDERS.join(', ')}.`,
    }),
  ),
  forbid(['renderer/**'], noPlatform, coreByIndex, folders(['cli', 'electron'], 'The renderer knows no shell.')),
  forbid(['cli/**'], coreByIndex, folders(['renderer'], 'The command line does not import the renderer.')),
  forbid(['electron/**'], coreByIndex),
);
