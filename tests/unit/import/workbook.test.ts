import { describe, expect, it } from 'vitest'
import { workbookOf, workbookParts, zipOf } from '../../support/workbook'
import { catalogOf, columnOf, importText, shopWith, warning } from './files'

const HEADER = ['Title', 'Price']
const CUP = [HEADER, ['Cup', 5]]
const shopWithSheets = async (sheets, options?) => shopWith(await workbookOf(sheets), options)
const titlesOf = ({ db }) => columnOf(db, 'products', 'title')

/** What the shop stores in a variant's column for these cells. */
async function stored(header, column, cells, options?) {
  const rows = cells.map((cell, n) => header === 'Price' ? [`P${n}`, cell] : [`P${n}`, 5, cell])
  const { db, report } = await shopWithSheets({ Sheet: [[...new Set([...HEADER, header])], ...rows] }, options)
  expect(report.errors).toEqual([])
  return columnOf(db, 'variants', column)
}

describe('a workbook gives the same catalogue as its CSV', () => {
  const CSV = 'Handle,Title,Body (HTML),Published,Option1 Name,Option1 Value,Variant Price\n'
    + 'cup,Café & cup,"<b>Blue</b>\nand glazed",TRUE,Size,8,12.50\ncup,,,,,9.5,13\njug,Jug,,FALSE,,,30\n'
  const parts = workbookParts({
    Products: [
      ['Spring list'],
      [],
      CSV.split('\n')[0].split(','),
      ['cup', ' Cafe\u0301 & cup ', '<b>Blue</b>\r\nand glazed', true, 'Size', 8, 12.5],
      ['cup', '', '', '', '', 9.5, 13],
      ['jug', 'Jug', '', false, '', '', 30],
      '<row r="1048576"><c r="XFD1048576" s="0"/></row>',
    ],
  })
  const changed = change => Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, change(xml)]))

  it.each([
    ['as a spreadsheet writes it', parts],
    ['with namespace prefixes', changed(xml => xml.replace(/<(\/?)(?=\w)/g, '<$1x:'))],
    ['with indented XML', changed(xml => `\ufeff<?xml version="1.0"?>\n${xml.replaceAll('><', '>\n  <')}`)],
    ['without row numbers', changed(xml => xml.replace(/<row r="\d"/g, '<row'))],
  ])('%s', async (_form, form) => {
    const [csv, workbook] = [await shopWith(CSV), await shopWith(await zipOf(form))]
    expect(workbook.report).toEqual(csv.report)
    expect(await catalogOf(workbook.db)).toEqual(await catalogOf(csv.db))
  })
})

it('numbers rows as the spreadsheet does, and names a formula that failed or has no result', async () => {
  const failed = { type: 'e', xml: '<f>A1/0</f><v>#DIV/0!</v>' }
  const { report } = await shopWithSheets({ S: [[], HEADER, [], ['Cup', failed], ['Jug', { xml: '<f>1+1</f><v/>' }]] })
  const message = expect.stringContaining('formula')
  expect(report.errors).toEqual([{ row: 4, column: 'Price', message }, { row: 5, column: 'Price', message }])
})

describe('among several sheets', () => {
  it('finds the products behind notes and a list of categories, and names that list', async () => {
    const shop = await shopWithSheets({
      Notes: [['Read me']],
      Template: [[...HEADER, 'SKU', 'Brand']],
      Groups: [['Name', 'Description'], ['Mugs', 'All mugs']],
      Goods: [[...HEADER, 'SKU'], ['Cup', 5, 'C']],
    })
    expect(await titlesOf(shop)).toEqual(['Cup'])
    expect(shop.report.warnings).toMatchObject([{ message: expect.stringMatching(/"Goods" was read.*: "Groups"\./) }])
  })

  it('prefers a visible one, and says so if it read a hidden one', async () => {
    const Old = { hidden: true, rows: [[...HEADER, 'SKU'], ['Jug', 4, 'J']] }
    expect(await titlesOf(await shopWithSheets({ Old, New: CUP }))).toEqual(['Cup'])
    const { report } = await shopWithSheets({ Old, Notes: [['Hi']] })
    expect(report.warnings).toEqual([warning('hidden sheet "Old"', [])])
  })

  it('offers the columns of the fullest with samples, and reads it once they are mapped', async () => {
    const file = await workbookOf({ A: [['Hallo']], B: [['Liste'], ['Ware', 'Betrag'], ['Tasse', 5.5], ['Krug', 7]] })
    const news = []
    const { db, report } = await shopWith(file, { onNews: item => news.push(item) })
    expect(report.errors).toEqual([{ message: expect.stringContaining('--map "Ware=title,Betrag=price"') }])
    expect(news.find(item => item.kind === 'columns').columns)
      .toMatchObject([{ header: 'Ware', samples: ['Tasse', 'Krug'] }, { header: 'Betrag', samples: ['5.5', '7'] }])
    await importText(db, file, { map: [['Ware', 'title'], ['Betrag', 'price']] })
    expect(await columnOf(db, 'variants', 'price')).toEqual([550, 700])
  })
})

it('reads rich, inline, escaped and calculated text', async () => {
  const rich = '<r><rPr><b/></rPr><t xml:space="preserve">Big </t></r><r><t>茶碗</t></r><rPh><t>チャワン</t></rPh>'
  const titles = [
    { type: 's', xml: '<v>0</v>' },
    { type: 'inlineStr', xml: '<is><t>Tea &#127861; &lt;3</t></is>' },
    { type: 'str', xml: '<f>"a"&amp;"b"</f><v>ab</v>' },
    'Two_x000D_\nlines_x0000_ _x005F_x0041_',
  ]
  const file = await workbookOf({ S: [HEADER, ...titles.map(title => [title, 5])] }, { strings: [rich] })
  expect(await titlesOf(await shopWith(file))).toEqual(['Big 茶碗', 'Tea 🍵 <3', 'ab', 'Two lines _x0041_'])
})

it('takes the result of a formula, without the noise of binary fractions', async () => {
  const noisy = [{ xml: '<v>19.989999999999998</v>' }, { xml: '<f>1.1*3</f><v>3.3000000000000003</v>' }]
  expect(await stored('Price', 'price', noisy)).toEqual([1999, 330])
  expect(await stored('SKU', 'sku', noisy)).toEqual(['19.99', '3.3'])
})

it('never takes the point of a numeric cell for a thousands separator', async () => {
  expect(await stored('Price', 'price', [1.234, '1.234'], { currency: 'KWD', decimal: ',' })).toEqual([1234, 1_234_000])
  expect(await stored('Weight (kg)', 'grams', [1.234, '2,5'], { decimal: ',' })).toEqual([1234, 2500])
  const { report } = await shopWithSheets({ S: [HEADER, ['Cup', 1.234]] }, { currency: 'JPY' })
  expect(report.errors).toMatchObject([{ message: expect.stringContaining('more decimals') }])
})

it('does not let a numeric cell decide the decimal mark of a text cell', async () => {
  const { report } = await shopWithSheets({ S: [HEADER, ['Cup', 19.99], ['Jug', '1.800']] })
  expect(report.errors).toMatchObject([{ row: 3, message: expect.stringContaining('could be') }])
})

it('rounds a formula’s amount only if the currency needs that', async () => {
  const prices = [['A', { value: 23.988, format: '#,##0.00\\ "€"' }], ['B', { value: 4.5, format: 1 }], ['C', 1.005]]
  const { db, report } = await shopWithSheets({ S: [HEADER, ...prices] })
  expect(await columnOf(db, 'variants', 'price')).toEqual([2399, 450, 101])
  expect(report.warnings).toEqual([warning('was rounded', [2, 4])])
})

it('reads a cell that is shown as a time, such as the scale 1:12', async () => {
  expect(await stored('SKU', 'sku', [{ value: 0.05, format: 20 }])).toEqual(['1:12'])
})

it('keeps a numeric barcode however it is shown, unless it has over 15 digits', async () => {
  const barcodes = [{ value: '4.006381333931E+12', format: 11 }, 4_006_380_000_000, { xml: '<v>1234567890123450</v>' }]
  expect(await stored('Barcode', 'barcode', barcodes)).toEqual(['4006381333931', '4006380000000', ''])
})

it.each([
  [{ value: 68_307.5, format: 22 }, false],
  [{ value: 68_307.5, format: '[$-407]d\\.\\ mmm\\ yyyy;@' }, false],
  [{ value: 68_307.5 - 1462, format: 14 }, true],
  [{ type: 'd', xml: '<v>2087-01-05T12:00:00Z</v>' }, false],
])('reads the date cell %o (from 1904: %s)', async (date, date1904) => {
  const header = ['Type', 'Name', 'Regular price', 'Sale price', 'Date sale price starts']
  const rows = [header, ['simple', 'Cup', 9, 5, date]]
  const { db } = await shopWith(await workbookOf({ S: rows }, { date1904 }))
  expect(await columnOf(db, 'variants', 'sale_starts_at')).toEqual([Date.UTC(2087, 0, 5, 12)])
})

const withRow = (xml, options?) => workbookOf({ S: [...CUP, xml] }, options)
const cellAt = (column, row) => `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`
const textAt = row => `<row r="${row}"><c r="A${row}" t="s"><v>0</v></c></row>`
const officeFile = name => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(name, 'utf16le')])

async function withFalseSize() {
  const file = await withRow(' '.repeat(129 * 2 ** 20))
  // In the archive's directory, a part's size is 22 bytes before its name.
  file.writeUInt32LE(1000, file.lastIndexOf('xl/worksheets/sheet0.xml') - 22)
  return file
}

async function withChangedByte() {
  const file = await zipOf(workbookParts({ S: CUP }), { level: 0 })
  file.write('6', file.indexOf('<v>5') + 3)
  return file
}

it.each([
  ['a cell in the last corner', () => withRow(cellAt('XFD', 1_048_576)), /2,000 columns/],
  ['too many rows', () => withRow(cellAt('A', 500_001)), /500,000 rows/],
  ['too many cells', () => withRow(cellAt('ZZ', 100_000)), /10,000,000 cells/],
  ['too many blank cells', () => withRow(`<row>${'<c/>'.repeat(10_100_000)}</row>`), /10,000,000 cells/],
  ['too many sheets', () => workbookOf({ ...Array(51).fill(CUP) }), /50 sheets/],
  ['too long a cell', () => withRow(['x'.repeat(10_000_001)]), /10,000,000 characters/],
  ['a long text in many cells', () => withRow(Array.from({ length: 200 }, (_, n) => textAt(n + 3)).join(''),
    { strings: [`<t>${'x'.repeat(1_000_000)}</t>`] }), /128,000,000 characters/],
  ['a zip bomb', () => withRow(' '.repeat(129 * 2 ** 20)), /unpack to up to 128 MB/],
  ['a zip bomb that hides its size', withFalseSize, /damaged/],
  ['a row far beyond the last', () => withRow('<row r="4000000000"/>'), /10,000,000 cells/],
  ['a text that is missing', () => withRow([{ type: 's', xml: '<v>99</v>' }]), /damaged/],
  ['a workbook that was cut short', async () => (await workbookOf({ S: CUP })).subarray(0, 900), /damaged/],
  ['a workbook with a changed byte', withChangedByte, /damaged/],
  ['an empty workbook', () => workbookOf({ S: [] }), /empty/],
  ['a header alone', () => workbookOf({ S: [HEADER] }), /a header, but no rows/],
  ['.xls', () => officeFile('Workbook'), /\.xls cannot/],
  ['a password', () => officeFile('EncryptedPackage'), /password/],
  ['.ods', () => zipOf({ 'content.xml': '<a/>' }), /\.ods cannot/],
  ['.numbers', () => zipOf({ 'Index/Document.iwa': 'a' }), /\.numbers cannot/],
  ['another archive', () => zipOf({ 'products.csv': 'Title,Price' }), /Unpack it/],
])('refuses %s, and says why', async (_form, make, cause) => {
  const shop = await shopWith(await make())
  expect(shop.report.errors).toEqual([{ message: expect.stringMatching(cause) }])
  expect(await titlesOf(shop)).toEqual([])
}, 60_000)
