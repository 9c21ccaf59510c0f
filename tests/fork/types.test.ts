import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createFork } from './copy'

// A type check is slow, so one run covers every mistake, the fork itself and the released names.

/** Each mistake is made in a copy of its own of the fork's store. */
const STORE_MISTAKES = {
  'misspelt-path': ['/api/members/offer', '/api/members/ofer'],
  'misspelt-path-with-parameter': ['/api/recipes/', '/api/recipies/'],
  'misspelt-path-of-a-write': ['/api/cart/lines', '/api/cart/line'],
  'misspelt-field': ['cart.subtotal', 'cart.subTotal'],
  'wrong-method': ['POST /api/cart/lines', 'PUT /api/cart/lines'],
  'wrong-body-type': ['quantity: 1', 'quantity: \'one\''],
  'wrong-body-field': ['{ variantId, ', '{ id: variantId, '],
  'missing-body': [', { variantId, quantity: 1 }', ''],
}
const RENAMED_FIELD_STORE = 'stores/auth.ts'
const REMOVED_ROUTE_STORE = 'stores/shop.ts'
const NAMES_FILES = { app: 'released-names.ts', server: 'server/released-names.ts' }

const releasedNames = readFileSync(new URL('released-names.txt', import.meta.url), 'utf8')
  .split('\n').filter(line => line && !line.startsWith('# '))

function namesOn(side) {
  return releasedNames.filter(line => /^#?server/.test(line) === (side === 'server'))
}

/** One line of TypeScript that compiles only while the name exists. */
function useName(line, index) {
  const [source, kind, name] = line.split(' ')
  const reference = source.startsWith('#') ? `import('${source}').${name}` : name
  return `export type Name${index} = ${kind === 'value' ? 'typeof ' : ''}${reference}`
}

let fork
let check
let errors

beforeAll(async () => {
  fork = createFork()
  for (const [mistake, [from, to]] of Object.entries(STORE_MISTAKES)) {
    const path = `stores/${mistake}.ts`
    fork.edit('stores/club.ts', from, to, path)
    fork.edit(path, /useClubStore/g, `use_${mistake.replaceAll('-', '_')}`)
  }
  fork.edit('server/api/user.get.ts', '{ user:', '{ customer:')
  fork.remove('server/api/categories.get.ts')
  for (const [side, path] of Object.entries(NAMES_FILES)) fork.write(path, namesOn(side).map(useName).join('\n'))

  check = await fork.run(['npm', 'run', 'typecheck'])
  errors = [...check.output.matchAll(/^(.+?)\((\d+),\d+\): error .*/gm)]
    .map(([text, file, line]) => ({ text, file, line: Number(line) }))
})

afterAll(() => fork?.remove())

const errorsIn = path => errors.filter(({ file }) => file === path)

describe('the type check', () => {
  it('fails', () => {
    expect(check.status, check.output).not.toBe(0)
  })

  it('names the store when a field of a reply is renamed', () => {
    expect(errorsIn(RENAMED_FIELD_STORE)).not.toEqual([])
  })

  it('names the store when its route is removed', () => {
    expect(errorsIn(REMOVED_ROUTE_STORE)).not.toEqual([])
  })

  it.each(Object.keys(STORE_MISTAKES))('names the store that has a %s', (mistake) => {
    expect(errorsIn('stores/club.ts'), 'without the mistake').toEqual([])
    expect(errorsIn(`stores/${mistake}.ts`)).not.toEqual([])
  })

  it('accepts the rest of the fork, with its released names', () => {
    const checkedAbove = [
      RENAMED_FIELD_STORE,
      REMOVED_ROUTE_STORE,
      ...Object.keys(STORE_MISTAKES).map(mistake => `stores/${mistake}.ts`),
      ...Object.values(NAMES_FILES),
    ]
    expect(errors, check.output).not.toEqual([])
    expect(errors.filter(({ file }) => !checkedAbove.includes(file)).map(({ text }) => text)).toEqual([])
  })
})

it('lints the code of the tutorial and the recipes', async () => {
  expect(fork.filesFromDocs).toContain('stores/gifts.ts')
  expect(await fork.run(['node_modules/.bin/eslint', '--max-warnings=0', ...fork.filesFromDocs]))
    .toEqual({ status: 0, output: '' })
})

it.each(Object.keys(NAMES_FILES))('keeps every released name on the %s side', (side) => {
  const names = namesOn(side)
  expect(names).not.toEqual([])
  expect(errorsIn(NAMES_FILES[side]).map(({ line, text }) => `${names[line - 1]}: ${text}`)).toEqual([])
})
