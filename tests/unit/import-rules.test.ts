import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ESLint } from 'eslint'
import ts from 'typescript-eslint'
import { describe, expect, it, onTestFinished } from 'vitest'
import { importRules } from '../../scripts/import-rules.mjs'
import { FLOORS } from '../../server/domain/floors.mjs'

/** Writes the files to an empty folder. `lint` gives the messages for one of them. */
function project(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'bodega-lint-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  function write(path, text) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), text)
  }
  for (const [path, text] of Object.entries(files)) write(path, text)
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['**/*.ts'],
      languageOptions: { parser: ts.parser },
      plugins: { imports: importRules },
      rules: {
        'imports/floors': ['error', [['checkout'], ['cart', 'orders'], ['catalog']]],
        'imports/no-cycle': 'error',
      },
    },
  })
  return { write, lint: async path => (await eslint.lintFiles(path))[0].messages }
}

describe('floors', () => {
  const lintIn = (area, text) => project({
    'server/db/tables.ts': '',
    'server/domain/checkout/place.ts': '',
    'server/domain/orders/index.ts': '',
    'server/domain/cart/lines.ts': '',
    'server/domain/catalog/stock.ts': '',
    [`server/domain/${area}/new.ts`]: text,
  }).lint(`server/domain/${area}/new.ts`)

  it.each(['../catalog/stock', './lines', '../../db/tables', 'kysely'])('lets the cart import %s', async (path) => {
    expect(await lintIn('cart', `import { a } from '${path}'`)).toEqual([])
  })

  it.each([
    `import { a } from '../checkout/place'`,
    `import type { A } from '../checkout/place'`,
    `import { a } from '#server/domain/checkout/place'`,
    `import { a } from '~~/server/domain/checkout/place.ts'`,
    `export * from '../checkout/place'`,
    `await import('../checkout/place')`,
    `type A = import('../checkout/place').A`,
    `import { a } from '../orders'`,
  ])('refuses an import of a higher floor or of the same one: %s', async (text) => {
    expect(await lintIn('cart', `\n${text}`)).toMatchObject([{ messageId: 'notBelow', line: 2 }])
  })

  it('says where to list a new area', async () => {
    const [{ message }] = await lintIn('gift-cards', '')
    expect(message).toContain('"gift-cards" has no floor. Add it to server/domain/floors.mjs')
  })

  it('lists each area of the shop once', () => {
    const folders = readdirSync('server/domain', { withFileTypes: true }).filter(entry => entry.isDirectory())
    expect(FLOORS.flat().sort()).toEqual(folders.map(folder => folder.name).sort())
  })
})

describe('no-cycle', () => {
  it('names the files of a cycle, also where it runs through a type or an alias', async () => {
    const { lint } = project({
      'cli/a.ts': `import '#shared/b'`,
      'shared/b.ts': `import type { C } from './c'`,
      'shared/c.ts': `export * from '../cli/a'`,
    })
    const [{ message }] = await lint('cli/a.ts')
    expect(message).toContain('cli/a.ts → shared/b.ts → shared/c.ts → cli/a.ts')
  })

  it('does not blame a file that only imports a cycle, or reaches one file in two ways', async () => {
    const { lint } = project({ 'a.ts': `import './b'\nimport './c'`, 'b.ts': `import './c'`, 'c.ts': `import './b'` })
    expect(await lint('a.ts')).toEqual([])
  })

  it('sees that another file has changed, as it must in an editor', async () => {
    const { lint, write } = project({ 'a.ts': `import './b'`, 'b.ts': `import './a'` })
    expect(await lint('a.ts')).toHaveLength(1)
    write('b.ts', `// import './a'`)
    expect(await lint('a.ts')).toEqual([])
  })
})

it.each([
  ['server/domain/cart/items.ts', '../checkout/place-order', ['imports/floors', 'imports/no-cycle']],
  ['server/db/json.ts', '../domain/pricing/rounding', ['imports/floors']],
  ['server/db/migrations/ddl.ts', '../../domain/pricing/rounding', []],
  ['shared/text.ts', './regions', ['imports/no-cycle']],
])('runs in the project’s lint, where %s imports %s', async (filePath, path, rules) => {
  // These rules need no types, and loading the project's would take most of a minute.
  const eslint = new ESLint({
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => ruleId.startsWith('imports/'),
  })
  const [{ messages }] = await eslint.lintText(`import '${path}'`, { filePath })
  expect(messages.map(message => message.ruleId).sort()).toEqual(rules)
})
