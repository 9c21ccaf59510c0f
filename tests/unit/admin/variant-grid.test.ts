import { expect, test } from 'vitest'
import { addOption, addValue, removeOption, removeValue } from '#layers/admin/shared/variant-grid'

const row = (id, ...values) => ({ values, fields: { id, price: '900', stock: '4', sku: `K${id}` } })
const sizes = [row('1', 'S'), row('2', 'M')]

test('a new option\'s first value keeps the variants, and its second makes ones with no stock or SKU', () => {
  const red = addValue(addOption(sizes), 1, 'Red', [])
  const fields = { id: '', price: '900', stock: '0', sku: '' }

  expect(addValue(red, 1, 'Blue', [])).toMatchObject([
    row('1', 'S', 'Red'), row('2', 'M', 'Red'), { values: ['S', 'Blue'], fields }, { values: ['M', 'Blue'], fields },
  ])
})

test('a value that is removed and added again has its saved variants back', () => {
  expect(addValue(removeValue(sizes, 0, 'M'), 0, 'M', sizes)).toEqual(sizes)
})

test('removing an option keeps the first of the variants that it told apart', () => {
  expect(removeOption([row('1', 'S', 'Red'), row('3', 'S', 'Blue'), row('2', 'M', 'Blue')], 1)).toEqual(sizes)
})
