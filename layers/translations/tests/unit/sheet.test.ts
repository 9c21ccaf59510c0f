import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { currentRevision } from '#server/domain/catalog/revision'
import { shopWith, warning } from '../../../../tests/unit/import/files'
import { findProductTranslation } from '../../server/domain/products'
import { readProgress } from '../../server/domain/progress'
import { exportSheet } from '../../server/domain/sheet/export'
import { importSheet } from '../../server/domain/sheet/import'
import { GERMAN, JAPANESE, LAMP, MUG, smallShop, titlesIn, translate } from './shop'

const HEADER = 'Language,Kind,Key,Field,Original,Translation'

const sheetOf = (...rows) => `${[HEADER, ...rows].join('\r\n')}\r\n`
const upload = (db, text, target = GERMAN) => importSheet(db, target, Buffer.from(text))
const titleOf = async (db, id = MUG) => (await findProductTranslation(db, GERMAN, id)).title

async function download(db, language = 'de') {
  let text = ''
  for await (const piece of exportSheet(db, language)) text += piece
  return text
}

test('a filled sheet translates everything, and comes back as it was', async () => {
  const db = await smallShop()
  const blank = await download(db)
  expect(blank.startsWith(`\ufeff${HEADER}\r\n`)).toBe(true)
  expect(blank).toContain('de,option,Size,value,\'1/2,\r\n')
  expect(await upload(db, blank)).toMatchObject({ saved: 0, blank: 17, errors: [] })

  let count = 0
  const filled = blank.replaceAll(',\r\n', () => `,Wort ${count++}\r\n`)
  expect(await upload(db, filled)).toMatchObject({ saved: 17, warnings: [], errors: [] })
  for (const { translated, total } of Object.values(await readProgress(db, 'de'))) expect(translated).toBe(total)

  const revision = await currentRevision(db)
  for (const text of [filled, await download(db)]) {
    expect(await upload(db, text)).toMatchObject({ saved: 0, unchanged: 17 })
  }
  expect(await upload(db, blank)).toMatchObject({ saved: 0, blank: 17 })
  expect(await currentRevision(db)).toBe(revision)
})

test.each(['=1+1', '\'=1+1', '\'s Becher', '007', 'A "B"; C, D'])('%s survives the way out and back', async (title) => {
  const db = await smallShop()
  await translate(db, MUG, { title })
  const sheet = await download(db)
  expect(sheet).not.toMatch(/,"?=/)
  await translate(db, MUG, { title: '' })
  await upload(db, sheet)
  expect(await titleOf(db)).toBe(title)
})

test.each([
  ['utf-8', ','], ['windows-1252', ';'], ['utf-16', '\t'],
])('reads %s with the separator %j, a title row and other headers', async (encoding, separator) => {
  const db = await smallShop()
  const rows = ['My sheet', '', 'KIND,key,Field,original,Translation ,Language,Notes', ',,,,,,',
    'Product,mug,Title,Mug,Größter Becher,DE,checked']
  const bytes = iconv.encode(rows.join('\r\n').replaceAll(',', separator), encoding)
  expect(await importSheet(db, GERMAN, bytes)).toMatchObject({ saved: 1, errors: [] })
  expect(await titlesIn(db, 'de', { q: 'becher' })).toEqual(['Größter Becher'])
})

test('saves nothing if a row is bad, and names each row, column and cause', async () => {
  const db = await smallShop()
  const { errors, saved } = await upload(db, sheetOf(
    'de,product,mug,title,Mug,Becher',
    'de,thing,mug,title,Mug,Becher',
    'de,product,mug,price,5,6',
    'fr,product,lamp,title,Lamp,Lampe',
    `de,text,menu,menuLink,Gifts,${'x'.repeat(41)}`,
    'de,product,mug,title,Mug,Tasse',
    'de,product,apron,title,Apron,Schürze, lang',
  ))
  expect(errors.map(({ row, column }) => [row, column]))
    .toEqual([[3, 'Kind'], [4, 'Field'], [5, 'Language'], [6, 'Translation'], [7, 'Translation'], [8, undefined]])
  expect([errors[3].message, saved, await titleOf(db)]).toEqual(['Use at most 40 characters.', 0, ''])
})

test('warns of an original that is gone or has changed', async () => {
  const db = await smallShop()
  expect(await upload(db, sheetOf(
    'de,product,gone,title,Gone,Weg',
    'de,text,menu,menuLink,Old,Alt',
    'de,product,lamp,title,Light,Licht',
  ))).toMatchObject({ saved: 1, skipped: 2, warnings: [warning('no longer', [2, 3]), warning('has changed', [4])] })
  expect(await titleOf(db, LAMP)).toBe('Licht')
})

const rowOf = (language, title) => sheetOf(`${language},product,mug,title,Mug,${title}`)
const misread = text => iconv.decode(Buffer.from(text), 'windows-1252')

test.each([
  ['another language’s sheet', 'ja', rowOf('de', 'Becher'), 'for the language "de"'],
  ['other columns', 'de', 'Title,Price\nMug,5\n', 'needs the columns'],
  ['an empty file', 'de', '', 'empty'],
  ['question marks', 'ja', rowOf('ja', '??????'), 'question marks'],
  ['a question mark in a word', 'pl', rowOf('pl', 'Ma?y kubek'), 'question marks'],
  ['misread German', 'de', rowOf('de', misread('Größter Becher')), 'garbled'],
  ['misread Japanese', 'ja', rowOf('ja', misread('マグカップ')), 'garbled'],
  ['Shift JIS', 'ja', iconv.encode(rowOf('ja', 'マグカップ'), 'shift_jis'), 'CSV UTF-8'],
  ['Windows-1250', 'pl', iconv.encode(rowOf('pl', 'Mały kubek'), 'windows-1250'), 'CSV UTF-8'],
  ['a cell that was cut off', 'de', sheetOf(`de,product,mug,description,,${'x'.repeat(32_767)}`), 'cut this text'],
])('refuses %s', async (_name, language, file, words) => {
  const { errors } = await upload(await smallShop(), file, { language, original: 'en' })
  expect(errors.map(error => error.message)).toEqual([expect.stringContaining(words)])
})

test('takes real question marks and accents', async () => {
  const db = await smallShop()
  for (const text of ['Durst? Tee!', '«\u00a0Café\u00a0»', 'Spaß…', 'Siehe https://example.com/a?b=1']) {
    expect(await upload(db, rowOf('de', text)), text).toMatchObject({ saved: 1 })
  }
  expect(await upload(db, rowOf('ja', 'お茶は?いかが'), JAPANESE)).toMatchObject({ saved: 1 })
})

test('takes more products than fit into one statement', async () => {
  const count = 1200
  const rows = Array.from({ length: count }, (_, n) => `p${n},Mug ${n},<p>Holds tea for ${n}.</p>,Colour,C${n % 50},5`)
  const header = 'Handle,Title,Body (HTML),Option1 Name,Option1 Value,Variant Price'
  const { db } = await shopWith([header, ...rows].join('\n'))
  const filled = (await download(db)).replace(/(\d*)(?:\.<\/p>)?,\r\n/g, (end, n) => `${end.trim()}Becher b${n}x\r\n`)
  expect(await upload(db, filled)).toMatchObject({ saved: 2 * count + 51, errors: [] })
  expect(await titlesIn(db, 'de', { q: 'b1199x' })).toEqual(['Becher b1199x'])
})
