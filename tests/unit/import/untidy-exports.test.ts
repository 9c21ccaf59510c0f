import { describe, expect, it } from 'vitest'
import { workbookOf, workbookParts, zipOf } from '../../support/workbook'
import { catalogOf, columnOf, importText, productsOf, shopWith, warning } from './files'

const HEADER = 'ID,Type,SKU,Name,Visibility in catalog,Stock,Sale price,Regular price,Parent,'
  + 'Attribute 1 name,Attribute 1 value(s)'
const PAN = '1,simple,PAN,Pan,visible,,,5,,,'

/** Imports the rows twice, and checks that they are taken and that the second time changes nothing. */
async function exported(...rows) {
  const file = `${[HEADER, ...rows].join('\n')}\n`
  const { db, report } = await shopWith(file)
  expect(report.errors).toEqual([])
  expect(await importText(db, file)).toMatchObject({ created: 0, updated: 0, errors: [] })
  return { products: await productsOf(db), warnings: report.warnings }
}

describe('a WooCommerce export', () => {
  it('has its prices without tax rounded', async () => {
    const { products, warnings } = await exported('1,simple,,Pan,visible,,"8,403361","16,798319",,,')
    expect(products.pan.variants).toMatchObject([{ price: 840, compare_at_price: 1680 }])
    expect(warnings).toEqual([warning('was rounded', [2])])
  })

  it('has a fraction of stock rounded down', async () => {
    const { products, warnings } = await exported('1,simple,,Tape,visible,7.75,,5,,,')
    expect(products.tape.variants).toMatchObject([{ stock: 7 }])
    expect(warnings).toEqual([warning('rounded down', [2])])
  })

  it.each(['PAN', 'id:77'])('may have a variation left over from %s', async (parent) => {
    const { products, warnings } = await exported(PAN, `2,variation,,Pan - S,visible,,,9,${parent},Size,S`)
    expect(products.pan.variants).toMatchObject([{ price: 500 }])
    expect(warnings).toEqual([warning('belongs to no product', [3])])
  })

  it('is refused if it has only variations', async () => {
    const { report } = await shopWith(`${HEADER}\n2,variation,,Pan - S,visible,,,9,PAN,Size,S\n`)
    expect(report.errors).toMatchObject([{ row: 2, column: 'Parent' }])
  })

  it('may have a product without a name', async () => {
    expect((await exported(PAN, '2,simple,,,visible,,,,,,')).warnings).toEqual([warning('without a name', [3])])
  })

  it('may have variations whose attributes were removed', async () => {
    const { products, warnings } = await exported('1,variable,P,Pan,visible,,,,,,',
      '2,variation,,Pan,visible,,,5,P,,', '3,variation,,Pan,visible,,,6,P,,')
    expect(products.pan.variants).toMatchObject([{ price: 500 }])
    expect(warnings).toEqual([warning('same attributes', [4])])
  })

  const sharing = (sku, title) => [
    `1,variable,${sku},Cap,visible,,,,,Size,S`, `2,variable,${sku},${title},visible,,,,,Size,S`,
    `3,variation,,Cap - S,visible,,,5,${sku},Size,S`, `4,variation,,${title} - S,visible,,,6,${sku},Size,S`,
  ]

  it.each(['CAP', '1.00501E+15'])('tells products with the SKU %s apart by their names', async (sku) => {
    const { products } = await exported(...sharing(sku, 'Cap - wool'))
    expect(products)
      .toMatchObject({ 'cap': { variants: [{ price: 500 }] }, 'cap-wool': { variants: [{ price: 600 }] } })
  })

  it('is refused if they share their name too', async () => {
    const { report } = await shopWith([HEADER, ...sharing('CAP', 'Cap')].join('\n'))
    expect(report.errors).toMatchObject([{ row: 4, column: 'Parent' }, { row: 5, column: 'Parent' }])
  })
})

describe('a file that Excel opened with each line in column A', () => {
  const CUP = 'cup,"Cup, blue",Glazed,12.50'
  const linesWith = row => ['Handle,Title,Body (HTML),Variant Price', CUP, row]
  const quote = cell => cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell
  function saved(lines) {
    const rows = lines.map(line => line.split(';'))
    const width = Math.max(...rows.map(cells => cells.length))
    return rows.map(cells => `${cells.map(quote).join(';')}${';'.repeat(width - cells.length)}\r\n`).join('')
  }

  it.each([
    ['as CSV', 'jug,Jug,Tall,30', saved],
    ['as CSV, split at a semicolon', 'jug,Jug,"Tall; thin, light",30', saved],
    ['as a workbook', 'jug,Jug,Tall;thin,30', lines => workbookOf({ S: lines.map(line => line.split(';')) })],
  ])('gives the same catalogue when saved %s', async (_form, row, save) => {
    const [clean, wrapped] = [await shopWith(linesWith(row).join('\n')), await shopWith(await save(linesWith(row)))]
    expect(wrapped.report).toEqual(clean.report)
    expect(await catalogOf(wrapped.db)).toEqual(await catalogOf(clean.db))
  })

  it('is refused where a row has lost cells', async () => {
    const { report } = await shopWith(saved([...linesWith('jug,Jug; tall,30'), CUP]))
    expect(report.errors).toMatchObject([{ row: 3, message: expect.stringContaining('damaged') }])
  })
})

it.each([['DOĞRU', 'YANLIŞ'], ['ИСТИНА', 'ЛОЖЬ']])('reads %s and %s as TRUE and FALSE', async (yes, no) => {
  const { db } = await shopWith(`Handle;Title;Published;Variant Price\ncup;Cup;${yes};5\njug;Jug;${no};5\n`)
  expect(await productsOf(db)).toMatchObject({ cup: { status: 'active' }, jug: { status: 'draft' } })
})

it('leaves out the totals of an Excel table, but not a product at that handle', async () => {
  const { db, report } = await shopWith('Handle,Title,Option1 Name,Option1 Value,Variant Price\n'
    + 'total,Total,Size,S,5\ntotal,,,L,6\nTotal,,,,11\n')
  expect(report.warnings).toEqual([warning('row of totals', [4])])
  expect(await columnOf(db, 'variants', 'price')).toEqual([500, 600])
})

it('reads a workbook that has a chart on a sheet of its own', async () => {
  const parts = workbookParts({ Chart: [], Goods: [['Title', 'Price'], ['Cup', 5]] })
  const links = 'xl/_rels/workbook.xml.rels'
  parts[links] = parts[links].replace(/worksheets(\/sheet0.xml"[^>]*)worksheet/, 'chartsheets$1chartsheet')
  expect((await shopWith(await zipOf(parts))).report).toMatchObject({ products: 1, errors: [] })
})

it('does not round a price that may have a thousands separator', async () => {
  const { report } = await shopWith('Type,Name,Regular price,Weight (kg)\nsimple,Desk,1.299,20.5\n')
  expect(report.errors).toMatchObject([{ row: 2, column: 'Regular price' }])
})
