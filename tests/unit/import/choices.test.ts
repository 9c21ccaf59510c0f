import { expect, it } from 'vitest'
import { importCatalog } from '#server/domain/import/import-catalog'
import { FILE_TOO_LARGE, MAX_IMPORT_BYTES, MEANINGS } from '#shared/catalog-import'
import { emptyShop } from '../../support/shop'
import { catalogOf, columnOf, importText, productsOf, rowsOf, shopWith, warning } from './files'

const GERMAN = 'Titel;Größe;Preis;Bestand;Notiz\nTasse;S;5,50;3;x\nTasse;L;6,50;4;y\n'

it('offers the columns of a foreign file for mapping, and reads it once they are mapped', async () => {
  const news = []
  const { db, report } = await shopWith(GERMAN, { onNews: item => news.push(item) })
  expect(report.errors).toEqual([{ message: expect.stringContaining('--map') }])
  expect(news.find(item => item.kind === 'columns').columns[2])
    .toEqual({ header: 'Preis', sample: '5,50', samples: ['5,50', '6,50'], used: false })

  const map = [['titel', 'title'], ['Größe', 'option'], ['price', 'Preis'], ['Bestand', 'stock']]
  expect((await importText(db, GERMAN, { map })).warnings).toEqual([warning('"Notiz"', [])])
  expect(await productsOf(db))
    .toMatchObject({
      tasse: { option_names: '["Größe"]', variants: [{ price: 550, stock: 3 }, { price: 650, stock: 4 }] },
    })
})

it('takes every meaning that it offers', async () => {
  const file = `${MEANINGS.map((_, index) => `c${index}`).join()}\n${MEANINGS.map(() => '1').join()}\n`
  const { report } = await shopWith(file, { map: MEANINGS.map((meaning, index) => [`c${index}`, meaning]) })
  expect(report).toMatchObject({ products: 1, warnings: [], errors: [] })
})

it('tells apart headers that differ only in a sign', async () => {
  const { db } = await shopWith('Title,Price (€),Price ($)\nMug,5,6\n', { map: [['Price (€)', 'ignore']] })
  expect(await columnOf(db, 'variants', 'price')).toEqual([600])
})

it.each([
  [['Prize', 'cost'], 'no column "Prize"'],
  [['Note', 'smell'], '"Note" cannot mean "smell"'],
])('refuses the mapping %j', async (pair, cause) => {
  const { report } = await shopWith('Title,Price,Note\nMug,5,x\n', { map: [pair] })
  expect(report.errors).toEqual([{ message: expect.stringContaining(cause) }])
})

it('reports on a dry run what the import then does, and writes nothing', async () => {
  const { db } = await shopWith('Title,Price\nMug,5\nJug,9\n')
  const [before, news] = [await catalogOf(db), []]
  const file = 'Title,Price,Category\nMug,6,\nJug,9,\nPan,0,Kitchen\nPot,soon,\n'
  const report = await importText(db, file, { dryRun: true, skipBadRows: true, onNews: item => news.push(item) })
  expect(report).toMatchObject({ products: 3, created: 1, updated: 1 })
  expect(news.find(item => item.kind === 'changes').changes).toEqual([
    { title: 'Mug', isNew: false, details: ['price 5.00 → 6.00'] },
    { title: 'Pan', isNew: true, details: ['1 variant', '0.00 USD'] },
  ])
  expect(await catalogOf(db)).toEqual(before)
  expect(await rowsOf(db, 'categories')).toEqual([])
  expect(await importText(db, file, { skipBadRows: true })).toEqual(report)
})

it('refuses a file past the limit', async () => {
  expect((await importCatalog(await emptyShop(), new Uint8Array(MAX_IMPORT_BYTES + 1))).errors)
    .toEqual([{ message: FILE_TOO_LARGE }])
})

it('reads 80 columns, 100 variants to a product, Vietnamese handles and prices in millions', async () => {
  const extra = Array.from({ length: 72 }, (_, n) => `Note ${n} (product.metafields.custom.n${n})`)
  const header = [
    'Handle', 'Title', 'Option1 Name', 'Option1 Value', 'Option2 Name', 'Option2 Value', ...extra, 'Variant SKU',
    'Variant Price',
  ]
  const rows = ['tủ-gỗ-sồi', 'tủ-gỗ-sôi'].flatMap(handle => Array.from({ length: 100 }, (_, n) => [
    handle, ...n ? ['', ''] : ['Tủ gỗ', 'Màu'], `Màu ${n % 10}`, n ? '' : 'Cỡ', Math.floor(n / 10),
    ...extra.map(() => 'x'), '', `${12_500_000 + n}.00`,
  ]))
  const { db, report } = await shopWith([header, ...rows].join('\n').normalize('NFD'), { currency: 'VND' })
  const warnings = [{ message: expect.stringMatching(/no place for these columns.*"Note 0 .*, …\.$/), rows: [] }]
  expect(report).toEqual({ products: 2, variants: 200, created: 2, updated: 0, warnings, errors: [] })
  expect(await rowsOf(db, 'listings')).toMatchObject([
    { slug: 'tủ-gỗ-sồi', price: 12_500_000, max_price: 12_500_099 },
    { slug: 'tủ-gỗ-sôi' },
  ])
})

it.each([1, 3])('offers the right columns where the %i rows also split at their commas', async (count) => {
  const news = []
  await shopWith(`Bezeichnung;Betrag\n${'Krug, blau;12,50\n'.repeat(count)}`, { onNews: item => news.push(item) })
  expect(news.find(item => item.kind === 'columns').columns.map(column => column.header))
    .toEqual(['Bezeichnung', 'Betrag'])
})
