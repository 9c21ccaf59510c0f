import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import ts from 'typescript-eslint'
import { importRules } from './scripts/import-rules.mjs'
import { storeRules } from './scripts/store-rules.mjs'
import { FLOORS } from './server/domain/floors.mjs'

export default defineConfig(
  { ignores: ['**/.nuxt', '**/.output', '.output-hydration', '.data', 'test-results', 'playwright-report'] },
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  stylistic.configs.recommended,
  {
    languageOptions: { parserOptions: { parser: ts.parser, extraFileExtensions: ['.vue'] } },
    rules: {
      // The type checker knows Nuxt's auto-imports and each side's globals, which this rule does not.
      'no-undef': 'off',
      'eqeqeq': 'error',
      '@stylistic/list-style': 'off',
      '@stylistic/max-len': ['error', { code: 120 }],
      'vue/max-attributes-per-line': ['error', { singleline: 8 }],
      'vue/singleline-html-element-content-newline': 'off',
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: ['**/tests/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{,layers/*/}{server,shared,cli,stores,composables,utils,plugins}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    // Vitest and Playwright read a fixture's needs from this pattern, even when it has none.
    files: ['**/tests/**'],
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  {
    // Nuxt names these after their routes.
    files: ['**/pages/**', '**/layouts/**', 'error.vue'],
    rules: { 'vue/multi-word-component-names': 'off' },
  },
  {
    // The one component that renders HTML, which the server sanitised before storing it.
    files: ['components/base/BaseProse.vue'],
    rules: { 'vue/no-v-html': 'off' },
  },
  {
    files: ['layers/admin/**/*.vue', '{pages,components}/admin/**'],
    rules: {
      'vue/no-restricted-block': ['error', {
        element: 'style',
        message: 'Shoppers would download it. Use layers/admin/assets/css.',
      }],
    },
  },
  {
    files: ['{,layers/*/}{stores,composables,utils}/**/*.ts'],
    plugins: { stores: storeRules },
    rules: { 'stores/no-late-lookup': 'error' },
  },
  {
    files: ['{,layers/*/}{stores,composables,utils,plugins,middleware}/**/*.ts'],
    // These run only in the browser, where there is one visitor.
    ignores: ['**/plugins/*.client.ts'],
    plugins: { stores: storeRules },
    rules: { 'stores/no-module-state': 'error' },
  },
  {
    // The shop must build without any of its layers. This is the TypeScript rule, so that it adds to the plain one.
    ignores: ['layers/**', 'tests/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', {
        patterns: [{ regex: '(^#|/)layers/', message: 'Layers import the root. The root never imports a layer.' }],
      }],
    },
  },
  {
    files: ['**/{server,shared,cli}/**/*.ts'],
    plugins: { imports: importRules },
    rules: { 'imports/floors': ['error', FLOORS], 'imports/no-cycle': 'error' },
  },
  {
    files: ['{,layers/*/}server/{domain,db}/**', '{,layers/*/}shared/**'],
    rules: {
      'no-restricted-imports': ['error', {
        patterns: [{
          regex: '^(h3|nitropack|vue|pinia|#imports|#app)(/|$)|/utils/',
          message: 'The domain must not depend on HTTP or Vue.',
        }],
      }],
    },
  },
)
