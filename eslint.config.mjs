import js from '@eslint/js';
import importX from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

// A layer imports only from those before it.
const LAYERS = [
  'src/core',
  'src/jobs',
  'src/language',
  'src/results',
  'src/kernel',
  'src/runner',
  'src/views',
  'src/extension',
  'src/cli',
  'renderer',
];
const ZONES = [
  ...LAYERS.slice(0, -1).map((target, index) => ({ target, from: LAYERS.slice(index + 1) })),
  // A view is a function of a saved result alone.
  { target: 'src/views', from: ['src/jobs', 'src/language', 'src/kernel', 'src/runner'] },
  // The checker must not share a fault with what it checks.
  { target: 'src/core/proof', from: ['src/core/adversary', 'src/core/optimum'] },
];
const EXTENSIONS = ['.ts', '.tsx'];

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const VSCODE = { regex: '^vscode$', message: 'Only src/extension imports vscode.' };
const NODE = { regex: '^node:', message: 'This code also runs in a browser.' };

export default ts.config(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.mocha, ...globals.browser } },
    rules: { eqeqeq: 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'renderer/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': EXTENSIONS,
      'import-x/parsers': { '@typescript-eslint/parser': EXTENSIONS },
      'import-x/resolver-next': [importX.createNodeResolver({ extensions: [...EXTENSIONS, '.js'] })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
      ...forbid(VSCODE, NODE),
    },
  },
  { files: ['src/extension/**'], rules: forbid(NODE) },
  { files: ['src/cli/**', 'src/runner/worker/{main,node-port}.ts'], rules: forbid(VSCODE) },
);
