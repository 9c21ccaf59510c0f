import { ESLint, RuleTester } from 'eslint'
import { describe, expect, it } from 'vitest'
import { storeRules } from '../../scripts/store-rules.mjs'

RuleTester.describe = describe
RuleTester.it = it

const setupStore = body => `export const useOrderStore = defineStore('order', () => { ${body} })`
const refused = messageId => code => ({ code, errors: [{ messageId }] })

new RuleTester().run('no-late-lookup', storeRules.rules['no-late-lookup'], {
  valid: [
    setupStore('const cart = useCartStore(); async function place() { await send(); cart.$reset() }'),
    setupStore('async function load() { await send() } const cart = useCartStore()'),
    'async function usePage() { const cart = useCartStore(); await cart.load() }',
    'async function usePage() { await useCartStore().load() }',
  ],
  invalid: [
    setupStore('async function place() { await send(); useCartStore().$reset() }'),
    setupStore('function place() { useRequestFetch() }'),
    setupStore('const count = computed(() => useCartStore().count)'),
    'defineStore("order", { actions: { place() { useCartStore() } } })',
    'defineStore("order", { getters: { count: () => useCartStore().count } })',
    'async function usePage() { await send(); useCartStore() }',
    'const cart = useCartStore()',
  ].map(refused('late')),
})

new RuleTester().run('no-module-state', storeRules.rules['no-module-state'], {
  valid: ['const LIMIT = 12', setupStore('const latest = ref(null); let turn = 0')],
  invalid: ['const user = ref(null)', 'export const cart = reactive({})', 'const a = shallowRef()', 'let user']
    .map(refused('shared')),
})

it.each([
  'stores/cart.ts',
  'composables/useApi.ts',
  'layers/admin/stores/stock.ts',
  'layers/admin/composables/useAdminForm.ts',
  'layers/admin/utils/defineListStore.ts',
])('fails the project’s lint on a leak in %s', async (filePath) => {
  const leak = `const user = ref(null)\n${setupStore('function place() { useCartStore() }')}`
  // These rules need no types, and loading the project's would take most of a minute.
  const eslint = new ESLint({
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => ruleId.startsWith('stores/'),
  })
  const [{ messages }] = await eslint.lintText(leak, { filePath })
  expect(messages).toMatchObject([
    { ruleId: 'stores/no-module-state', severity: 2 },
    { ruleId: 'stores/no-late-lookup', severity: 2 },
  ])
})
