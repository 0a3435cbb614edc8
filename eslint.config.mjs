import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const editorFree = { paths: [{ name: 'vscode', message: 'This folder runs without the editor.' }] };
const otherFeatures = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Features meet only in extension.ts.',
});
const features = ['workspace', 'colors', 'demos'];

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'test/fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/editor/**'], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  features.flatMap((feature) => {
    const patterns = [otherFeatures(...features.filter((other) => other !== feature))];
    return [
      { files: [`src/${feature}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } },
      {
        files: [`src/${feature}/{core,player}/**`],
        rules: { 'no-restricted-imports': ['error', { ...editorFree, patterns }] },
      },
    ];
  }),
  {
    files: ['src/structures/**', 'src/shared/core/**'],
    rules: { 'no-restricted-imports': ['error', { ...editorFree, patterns: [otherFeatures(...features)] }] },
  },
);
