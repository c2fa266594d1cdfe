import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { rules } from './scripts/lint/imports.mjs';

/** A sub-folder imports only those before it. */
const FOLDER_ORDER = Object.fromEntries(
  Object.entries({
    core: 'support geometry drawing floor schedule proof evasion placement network plan export project',
    'core/drawing': 'dxf dwg pdf ifc',
    'core/drawing/dxf': 'records entities',
    'core/floor': 'interpret linework rooms envelope assemble doubts geojson',
    'core/placement': 'holes cells given savings lean paper bound as-built',
    'core/placement/as-built': 'site cover sweep',
    'core/export': 'encode installation tables figure onvif pdf',
    'core/export/pdf': 'page drawing',
  }).map(([folder, order]) => [folder, order.split(' ')]),
);

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });
const noPlatform = { regex: '^(node:|electron$)', message: 'This code runs in a browser too: no Node, no Electron.' };
const noShell = folders(['cli', 'renderer', 'electron'], 'core/ does not know its users.');
const noPlannerGeometry = {
  regex: '/geometry/(clearance|cover|walls|tolerances|clip|mesh/.*)\\.ts$',
  message: 'The proof checker shares no decision with the planner.',
};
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
    plugins: { imports: { rules } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'imports/no-circle': 'error',
      'imports/folder-order': ['error', FOLDER_ORDER],
    },
  },
  forbid(['core/**'], noPlatform, noShell),
  forbid(['core/proof/**'], noPlatform, noShell, noPlannerGeometry),
  forbid(['renderer/**'], noPlatform, coreByIndex, folders(['cli', 'electron'], 'The renderer knows no shell.')),
  forbid(['cli/**'], coreByIndex, folders(['renderer'], 'The command line does not import the renderer.')),
  forbid(['electron/**'], coreByIndex),
);
