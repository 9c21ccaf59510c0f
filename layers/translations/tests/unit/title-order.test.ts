import { expect, test } from 'vitest'
import { addProduct } from '../../../../tests/support/shop'
import { APRON, MUG, smallShop, titlesIn, translate } from './shop'

test('keeps the order of titles up to date as translations and products come and go', async () => {
  const db = await smallShop()
  const titles = () => titlesIn(db, 'de', { sort: 'title' })
  expect(await titles()).toEqual(['Apron', 'Lamp', 'Mug'])
  await translate(db, APRON, { title: 'Schürze' })
  expect(await titles()).toEqual(['Lamp', 'Mug', 'Schürze'])
  await translate(db, MUG, { title: 'Becher' })
  expect(await titles()).toEqual(['Becher', 'Lamp', 'Schürze'])
  await addProduct(db, { title: 'Jug' })
  expect(await titles()).toEqual(['Becher', 'Jug', 'Lamp', 'Schürze'])
  await translate(db, MUG, { title: '' })
  expect(await titles()).toEqual(['Jug', 'Lamp', 'Mug', 'Schürze'])
})
