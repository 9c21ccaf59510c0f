import { ESLint, RuleTester } from 'eslint'
import ts from 'typescript-eslint'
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

const typeScript = new RuleTester({ languageOptions: { parser: ts.parser } })

typeScript.run('no-module-state', storeRules.rules['no-module-state'], {
  valid: [
    'const LIMIT = 12',
    setupStore('const latest = ref(null); let turn = 0; const seen = new Set(); const cart = { lines: [] }'),
    'const THEMES = ["light", "dark"] as const',
    'const LIMITS = { cart: { lines: [1, 200] } } as const satisfies Limits',
    'const BLANK = Object.freeze({ name: "", tags: Object.freeze([]) })',
    'const BLANK: Readonly<Address> = { name: "" }',
    'const SIZES: readonly string[] = ["S"]',
    'const SIZES: ReadonlySet<string> = new Set(["S"])',
    'const SLUG = /^[a-z]+$/, KEY = Symbol("form"), ORDER = new Intl.Collator("en")',
    'const emptyCart = () => ({ lines: [] })',
    'const Stored = v.object({ slugs: v.array(v.string()) })',
    'const queues = new WeakMap<NuxtApp, Promise<void>>()',
  ],
  invalid: [
    ...['const user = ref(null)', 'export const cart = reactive({})', 'const a = shallowRef()', 'let user']
      .map(refused('shared')),
    ...[
      'const cart = { lines: [] }',
      'export const lines: Line[] = []',
      'const cart = {} as Cart',
      'const cart = { lines: [] } satisfies Cart',
      'const byId = new Map()',
      'const seen = new Set<string>()',
      'const cache = new LRUCache({ max: 10 })',
      'const byId = Object.create(null)',
      'const cart = import.meta.server ? {} : null',
      'const cart = Object.freeze({ lines: [] })',
      'const cart: Readonly<Cart> = { lines: [] }',
      'const byId = Object.freeze(new Map())',
      'const caches = { byId: new Map() } as const',
      'const emptyCart = () => ({ lines: [] }); const cart = emptyCart()',
      'function emptyCart() { return { lines: [] } } const cart = emptyCart()',
    ].map(refused('mutable')),
  ],
})

async function lint(code, filePath) {
  // These rules need no types, and loading the project's would take most of a minute.
  const eslint = new ESLint({
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => ruleId.startsWith('stores/'),
  })
  const [{ messages }] = await eslint.lintText(code, { filePath })
  return messages
}

it.each([
  'stores/cart.ts',
  'composables/useApi.ts',
  'layers/admin/stores/stock.ts',
  'layers/admin/composables/useAdminForm.ts',
  'layers/admin/utils/defineListStore.ts',
])('fails the project’s lint on a leak in %s', async (filePath) => {
  const leak = `const user = ref(null)\n${setupStore('function place() { useCartStore() }')}`
  expect(await lint(leak, filePath)).toMatchObject([
    { ruleId: 'stores/no-module-state', severity: 2 },
    { ruleId: 'stores/no-late-lookup', severity: 2 },
  ])
})

const FOLDERS = ['stores', 'composables', 'utils', 'plugins', 'middleware']

it.each(FOLDERS.flatMap(folder => [folder, `layers/club/${folder}`]))(
  'fails the project’s lint on an object at module scope in %s/',
  async (folder) => {
    expect(await lint('const cart = { lines: [] }', `${folder}/cart.ts`))
      .toMatchObject([{ ruleId: 'stores/no-module-state', severity: 2 }])
  },
)

it('allows module state in a plugin that runs only in the browser', async () => {
  expect(await lint('const seen = new Set()', 'plugins/seen.client.ts')).toEqual([])
})
