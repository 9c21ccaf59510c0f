import { expect, it } from 'vitest'
import { normalizeHeader } from '#server/domain/import/columns'
import { INVENTORY } from '#server/domain/import/inventory/read'
import { catalogOf, columnOf, importText, shopWith, warning } from './files'

const PRODUCTS = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Inventory Qty\n'
  + 'cap,Cap,Size,S,C-S,10,50\ncap,,,M,C-M,10,50\ncap,,,L,C-L,10,50\npin,Pin,Title,Default Title,P,2,50\n'
const FIRST = 'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Option3 Name,Option3 Value,SKU'
const OLD = `${FIRST},HS Code,COO,Location,Incoming,Unavailable,Committed,Available,On hand\n`
const NEW = `${FIRST},HS Code,COO,Location,Bin name,Incoming (not editable),Unavailable (not editable),`
  + 'Committed (not editable),Available (not editable),On hand (current),On hand (new)\n'
const [LARGE, PIN] = ['cap,Other title,Size,L,,,,,OTHER-SKU', 'pin,Pin,Title,Default Title,,,,,']
const NOT_STOCKED = 'not stocked,'.repeat(4)

async function afterInventory(file, options?) {
  const { db } = await shopWith(PRODUCTS)
  const before = await catalogOf(db)
  const report = await importText(db, file, options)
  return { db, before, report, stock: await columnOf(db, 'variants', 'stock') }
}

it.each([
  ['the older long form', `${OLD}${LARGE},,,Quay,0,1,2,3,6\n${PIN},,,Quay,0,0,2,-2,0\n${LARGE},,,Loft,0,0,0,4,4\n`
  + `${PIN},,,Loft,${NOT_STOCKED}not stocked\n`],
  ['the newer long form', `${NEW}${LARGE},,,Quay,,0,1,2,3,6,\n${LARGE},,,Loft,,0,0,0,4,4,\n`
  + `${PIN},,,Quay,,0,0,2,-2,0,\n${PIN},,,Loft,,${NOT_STOCKED}not stocked,\n`],
  ['the wide form', `${FIRST},HS Code,COO,"1 Quay Road, Hull",Retail\n${LARGE},,,3,4\n${PIN},,,-2,Not stocked\n`],
  ['the wide form with a sum', `${FIRST},HS Code,COO,Location,倉庫,Total\n${LARGE},,,3,4,7\n${PIN},,,-2,,-2\n`],
  ['the wide form without customs columns', `${FIRST},Quay,Loft\n${LARGE},3,4\n${PIN},-2,0\n`],
  ['a file with only SKUs', 'SKU;Location;On hand (new)\nC-L;Quay;3\nP;Quay;-2\nC-L;Loft;4\n'],
])('adds up the locations of %s, and changes nothing else', async (_form, file) => {
  const { db, before, report, stock } = await afterInventory(file)
  expect(report).toMatchObject({ products: 2, variants: 2, created: 0, updated: 2, warnings: [], errors: [] })
  expect(stock).toEqual([50, 50, 7, -2])
  const after = await catalogOf(db)
  expect(after.products).toEqual(before.products)
  expect(after.variants).toEqual(before.variants.map((variant, index) => ({ ...variant, stock: stock[index] })))
  expect(await importText(db, file)).toMatchObject({ updated: 0, errors: [] })
})

it.each([
  ['a new count, less what is reserved', `${NEW}${PIN},,,Quay,,0,1,2,3,6,10\n`, 7, []],
  ['a new count of zero', `${NEW}${PIN},,,Quay,,0,0,0,3,3,0\n`, 0, []],
  ['a new count alone', `${NEW}${PIN},,,Quay,,,,,,,10\n`, 10, []],
  ['a new count beside the old two', 'Handle,Available,On hand (current),On hand (new)\npin,3,5,10\n', 8, []],
  ['what is available, if nothing says what is reserved', 'Handle,Location,Available,On hand\npin,Quay,3,5\n', 3, []],
  ['an edited "On hand"', `${OLD}${PIN},,,Quay,0,0,1,3,10\n`, 9, [warning('does not agree', [2])]],
  ['blank cells as no change', `${NEW}${PIN},,,Quay,,,,,,,\n`, 50, []],
  ['"not stocked" everywhere as sold out', `${FIRST},Quay\n${PIN},not stocked\n`, 0, [warning('sold out', [2])]],
  ['a repeated row once', `${FIRST},Quay\n${PIN},4\n${PIN},4\n`, 4, [warning('repeated', [3])]],
  ['no column of notes for a location', `${FIRST},Quay,Notes\n${PIN},4,Recount\n`, 4, [warning('"Notes"', [])]],
  ['no other column of the long form', 'Handle,Location,Available,Sold\npin,Quay,3,9\n', 3, [warning('"Sold"', [])]],
  ['no incoming units', `${NEW}${PIN},,GB,Quay,,9,0,0,3,3,\n`, 3, [warning('"COO"', []), warning('Incoming', [2])]],
])('takes %s', async (_case, file, count, warnings) => {
  const { report, stock } = await afterInventory(file)
  expect(report).toMatchObject({ warnings, errors: [] })
  expect(stock[3]).toBe(count)
})

it('makes no product and no variant, and says to import the products first', async () => {
  const { db, before, report } = await afterInventory(
    `${FIRST},Quay\n${PIN},1\ncap,Cap,Size,XL,,,,,,2\nhat,Hat,Title,Default Title,,,,,,3\n`)
  expect(report.errors).toEqual([
    { row: 3, message: expect.stringContaining('"XL". Import the products first.') },
    { row: 4, message: expect.stringContaining('"hat". Import the products first.') },
  ])
  expect(await catalogOf(db)).toEqual(before)
})

it('leaves a variant’s stock alone if one of its locations is a bad row', async () => {
  const file = `${NEW}${LARGE},,,Quay,,,,,,,3\n${LARGE},,,Loft,,,,,,,some\ncap,Cap,Size,S,,,,,,,,Quay,,,,,,,1\n`
  expect((await afterInventory(file)).report.errors)
    .toEqual([{ row: 3, column: 'On hand (new)', message: '"some" is not a number.' }])
  expect((await afterInventory(file, { skipBadRows: true })).stock).toEqual([1, 50, 50, 50])
})

it('refuses two counts for one location', async () => {
  const { report } = await afterInventory(`${NEW}${PIN},,,Quay,,,,,,,3\n${PIN},,,Quay,,,,,,,4\n`)
  expect(report.errors).toEqual([{ row: 3, message: expect.stringContaining('Row 2 has a count') }])
})

it('refuses a file without counts', async () => {
  const { report } = await afterInventory(`${FIRST},HS Code,COO\n${PIN},,\n`)
  expect(report.errors).toEqual([{ message: expect.stringContaining('has no counts') }])
})

it.each([
  FIRST,
  `${FIRST},Price`,
  `${FIRST},Price (EUR)`,
  `${FIRST},Quantity`,
  `${FIRST},Variant Inventory Qty`,
  `${FIRST},HS Code,COO,Vendor`,
  `${FIRST},Variant Price,On hand (new)`,
  'Handle,SKU,Preis',
  'Title,SKU,Location,On hand',
  'Handle,Title,Description,Location,Available',
])('does not take %s for an inventory file', (header) => {
  expect(INVENTORY.recognises(new Set(header.split(',').map(normalizeHeader)))).toBe(false)
})
