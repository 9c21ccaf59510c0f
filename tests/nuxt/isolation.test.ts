import { expect, test } from 'vitest'
import { allStores, newPinia, textOf } from './support'

const stores = allStores()

/** Mutates a value in place if possible, because only that reveals an object that two stores share. */
function scribble(state) {
  if (!Object.keys(state).length) state.scribble = 'scribble'
  for (const [key, value] of Object.entries(state)) {
    if (value instanceof Map) value.set('scribble', {})
    else if (Array.isArray(value)) value.push('scribble')
    else if (value && typeof value === 'object') scribble(value)
    else state[key] = 'scribble'
  }
}

test('finds the stores of the shop and of the back office', () => {
  expect(stores.map(useStore => useStore.$id)).toEqual(expect.arrayContaining(['cart', 'admin-orders', 'admin-stock']))
})

test.each(
  stores.map(useStore => [useStore.$id, useStore]),
)('changing %s in one Pinia leaves another untouched', (_, useStore) => {
  const [mine, theirs] = [useStore(newPinia()), useStore(newPinia())]
  const before = textOf(theirs)

  scribble(mine.$state)

  expect(textOf(mine)).toContain('scribble')
  expect(textOf(theirs)).toBe(before)
})
