import { expect, it } from 'vitest'
import { columnOf, importText, shopWith } from './files'

const WOO = 'Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),Tax class\n'
const variable = (own, ...variations) => `${WOO}variable,T,Tee,,,Size,"0, 1",${own}\n`
  + variations.map((taxClass, size) => `variation,,Tee,5,T,Size,${size},${taxClass}\n`).join('')

it.each([
  ['a plain sheet', 'Title,Price,Tax class\nBook,5,Reduced Rate\nMug,5,Standard\nPen,5,\n', ['reduced-rate', '', '']],
  ['a Shopify file', 'Handle,Title,Variant Price,Tax class\nbook,Book,5,zero-rate\n', ['zero-rate']],
  ['a simple WooCommerce product', `${WOO}simple,B,Book,5,,,,reduced-rate\n`, ['reduced-rate']],
  ['variations that follow their parent', variable('reduced-rate', 'parent', 'parent'), ['reduced-rate']],
  ['variations that agree', variable('', 'zero-rate', 'zero-rate'), ['zero-rate']],
])('reads the tax class of %s', async (_file, file, classes) => {
  const { db, report } = await shopWith(file)
  expect([await columnOf(db, 'products', 'tax_class'), report.warnings]).toEqual([classes, []])
})

it('warns of variations whose classes differ', async () => {
  const { db, report } = await shopWith(variable('reduced-rate', 'parent', 'zero-rate'))
  expect(await columnOf(db, 'products', 'tax_class')).toEqual(['reduced-rate'])
  expect(JSON.stringify(report.warnings)).toContain('different tax classes')
})

it('keeps the class if the column is absent, clears it for a blank, and refuses one that is too long', async () => {
  const { db } = await shopWith('Title,Price,Tax class\nBook,5,reduced\n')
  await importText(db, 'Title,Price\nBook,6\n')
  const { errors } = await importText(db, `Title,Price,Tax class\nBook,6,${'x'.repeat(61)}\n`)
  expect([errors, await columnOf(db, 'products', 'tax_class')]).toMatchObject([[{ column: 'Tax class' }], ['reduced']])
  await importText(db, 'Title,Price,Tax class\nBook,6,\n')
  expect(await columnOf(db, 'products', 'tax_class')).toEqual([''])
})
