import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { catalogOf, columnOf, shopWith } from './files'

const ROWS = [
  ['Handle', 'Title', 'Body (HTML)', 'Variant Price'],
  ['cup', 'Café cup', '"Small, round; ""blue""\nand glazed"', '12.50'],
  ['jug', 'Jug', '', '30.00'],
]
const join = (separator = ',', rows = ROWS) => rows.map(row => `${row.join(separator)}\n`).join('')
const CLEAN = join()

describe('a file gives the same catalogue', () => {
  it.each([
    ['with a byte-order mark', `\ufeff${CLEAN}`],
    ['in UTF-16', iconv.encode(CLEAN, 'utf-16')],
    ['in big-endian UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
    ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['with decomposed accents', CLEAN.normalize('NFD')],
    ['with a no-break space in a title', CLEAN.replace('é c', 'é\xa0c')],
    ['with a spare separator after each row', CLEAN.replaceAll('0\n', '0,\n')],
    ['with semicolons', join(';')],
    ['with tabs', join('\t')],
    ['with spaces around its cells', join(' , ')],
    ['with Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
    ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['with headers in capitals', join(',', [ROWS[0].map(header => header.toUpperCase()), ...ROWS.slice(1)])],
    ['with blank rows', `\n${CLEAN.replace('jug', ',,,\n\njug')}\n`],
    ['with a title above the header', `Products, spring\n\n${join(';')}`],
    ['inside a Markdown fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['with its header repeated', join(',', [ROWS[0], ROWS[1], ROWS[0], ROWS[2]])],
  ])('%s', async (_form, file) => {
    const [clean, other] = [await shopWith(CLEAN), await shopWith(file)]
    expect(other.report).toMatchObject({ products: 2, errors: [] })
    expect(await catalogOf(other.db)).toEqual(await catalogOf(clean.db))
  })
})

it('asks for the encoding of another alphabet, and then reads it', async () => {
  const file = iconv.encode('Handle,Title,Price\ncup,Чашка,5\n', 'windows-1251')
  expect((await shopWith(file)).report.errors[0].message).toContain('--encoding')
  const { db } = await shopWith(file, { encoding: 'windows-1251' })
  expect(await columnOf(db, 'products', 'title')).toEqual(['Чашка'])
})

it('takes an inch mark in a cell without quotes', async () => {
  const { db } = await shopWith('Handle,Title,Price\npan,12" pan,5\npot,8" pot,6\n')
  expect(await columnOf(db, 'products', 'title')).toEqual(['12" pan', '8" pot'])
})

it.each([
  ['an empty file', '', /empty/],
  ['a header alone', 'Handle,Title\n', /a header, but no rows/],
  ['headers in another language', 'Titel;Preis\nTasse;5\n', /"Titel;Preis.*rename the columns/],
  ['a workbook', 'PK\x03\x04', /workbook/],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d', 'hex'), /not a text file/],
  ['damaged UTF-8', Buffer.concat([Buffer.from('Handle,Title\na,Crème brûlée\nb,'), Buffer.of(0xe9)]), /Line 3/],
  ['two price columns', 'Handle,Title,Price,Variant Price\na,A,1,2\n', /"Price" and "Variant Price"/],
  ['an unclosed quote', 'Handle,Title,Price\na,"A,1\nb,"B",2\n', /Row 2 has a quotation mark/],
  [
    'an unclosed quote below an inch mark',
    'Handle,Title,Price\np,8" pot,1\na,"A,1\nb,"B",2\n',
    /Row 3 has a quotation/,
  ],
  ['a comma that shifts the cells', 'Handle,Title,Price,SKU\na,A,19,99,\nb,B,5,\n', /more cells/],
  ['a file that was cut short', 'Handle,Title,Price,SKU\na,A,19,X\nb,B,1', /stops in the middle/],
])('refuses %s, and says why', async (_form, file, cause) => {
  const { db, report } = await shopWith(file)
  expect(report.errors).toMatchObject([{ message: expect.stringMatching(cause) }])
  expect(await columnOf(db, 'products', 'id')).toEqual([])
})

it('numbers rows as a spreadsheet does', async () => {
  const { report } = await shopWith(`Spring\n${CLEAN}\nvase,Vase,,soon\n`)
  expect(report.errors).toEqual([{ row: 6, column: 'Variant Price', message: '"soon" is not a number.' }])
})

it('shows several values of each column below an unknown header', async () => {
  const news = []
  await shopWith('Ware;Betrag\nTasse;5\nKrug;\nVase;7\nTopf;8\n', { onNews: item => news.push(item) })
  expect(news.find(item => item.kind === 'columns').columns.map(column => column.samples))
    .toEqual([['Tasse', 'Krug', 'Vase'], ['5', '7', '8']])
})
