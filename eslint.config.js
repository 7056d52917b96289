import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const layer = (group, message) => ({ group, message });
const featureInternals = layer(['@/features/*/*'], 'Reach another feature through its index.ts.');
const modules = layer(['@/modules/*', '**/modules/*'], 'Only the module list names a module.');

export default defineConfig(
  { ignores: ['**/dist/', 'vendor/', 'test-results/', 'playwright-report/', '.cache/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['admin-spa/**', 'sdk/**'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['sdk/**'], rules: restrict(layer(['@/*', '**/admin-spa/**'], 'The SDK depends on no app.')) },
  {
    files: ['admin-spa/src/ui/**'],
    rules: restrict(
      layer(['@/app/*', '**/app/*', '@/features/*', '**/features/*'], 'The design system knows no app or feature.'),
      modules,
    ),
  },
  {
    files: ['admin-spa/src/features/**'],
    rules: restrict(layer(['@/app/*', '**/app/*'], 'Features do not import the shell.'), featureInternals, modules),
  },
  { files: ['admin-spa/src/app/**'], rules: restrict(featureInternals) },
  {
    files: ['tests/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
