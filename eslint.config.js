import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CLIMBING = { regex: '^\\.\\./\\.\\./', message: 'Reach other folders through @/.' };

export default defineConfig(
  { ignores: ['out', 'dist', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/renderer/**', 'test/e2e/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      // The layers are in .dependency-cruiser.js.
      'no-restricted-imports': ['error', { patterns: [CLIMBING] }],
      'no-alert': 'error',
    },
  },
  // The terminal's own writers keep users' text off its controls.
  { files: ['src/main/cli/**'], rules: { 'no-console': 'error' } },
);
