import { describe, expect, it } from 'vitest'
import { normalizeHeader } from '#server/domain/import/columns'
import { ETSY } from '#server/domain/import/etsy/read'
import { catalogOf, columnOf, importText, productsOf, shopWith, warning } from './files'

const HEADERS = {
  title: 'TITLE',
  description: 'DESCRIPTION',
  price: 'PRICE',
  currency: 'CURRENCY_CODE',
  quantity: 'QUANTITY',
  tags: 'TAGS',
  materials: 'MATERIALS',
  image1: 'IMAGE1',
  image2: 'IMAGE2',
  type1: 'VARIATION 1 TYPE',
  name1: 'VARIATION 1 NAME',
  values1: 'VARIATION 1 VALUES',
  type2: 'VARIATION 2 TYPE',
  name2: 'VARIATION 2 NAME',
  values2: 'VARIATION 2 VALUES',
  type3: 'VARIATION 3 TYPE',
  name3: 'VARIATION 3 NAME',
  values3: 'VARIATION 3 VALUES',
  sku: 'SKU',
}

function fileOf(...listings) {
  const rows = listings.map(cells => ({ title: 'Scarf', price: 30, currency: 'USD', quantity: 7, ...cells }))
  const lineOf = row => Object.keys(HEADERS).map(key => `"${String(row[key] ?? '').replaceAll('"', '""')}"`).join(',')
  return `${[HEADERS, ...rows].map(lineOf).join('\n')}\n`
}

const valuesOf = ({ variants }) => variants.map(({ option_values }) => JSON.parse(option_values).join('/'))
const numbered = (count, prefix = 'v') => Array.from({ length: count }, (_, index) => `${prefix}${index}`).join(',')

async function imported(...listings) {
  const { db, report } = await shopWith(fileOf(...listings))
  return { db, report, products: await productsOf(db) }
}

describe('an Etsy listing', () => {
  it('comes in on sale, without a warning', async () => {
    const { report, products } = await imported({
      description: 'Woven by hand <3\n\n60&quot; long,\nsoft &amp; light.',
      tags: 'gift_for_her,wool,Blue__sky',
      materials: 'wool,raw silk',
      image1: 'https://cdn.test/1.jpg?version=0',
      image2: 'https://cdn.test/2.jpg',
      sku: '\'007',
    })
    expect(report).toMatchObject({ products: 1, variants: 1, warnings: [], errors: [] })
    expect(products.scarf).toMatchObject({
      status: 'active',
      description_html: '<p>Woven by hand &lt;3</p><p>60" long,<br />soft &amp; light.</p>',
      tags: '["gift for her","wool","Blue sky","raw silk"]',
      images: [{ source: 'https://cdn.test/1.jpg?version=0' }, { source: 'https://cdn.test/2.jpg' }],
      variants: [{ price: 3000, stock: 7, sku: '007' }],
    })
  })

  it('has its entities decoded once, and its title stays text', async () => {
    const { products } = await imported({
      title: 'Jo&#39;s <b>R&D</b> &amp;lt; scarf', name1: 'Mati&egrave;re', values1: '6&quot;,8&quot;',
    })
    const [scarf] = Object.values(products)
    expect(scarf).toMatchObject({ title: 'Jo\'s <b>R&D</b> &lt; scarf', option_names: '["Matière"]' })
    expect(valuesOf(scarf)).toEqual(['6"', '8"'])
  })

  it('loses the scripts in its description', async () => {
    const { products } = await imported({ description: 'Warm<script>alert(1)</script>' })
    expect(products.scarf.description_html).toBe('<p>Warm</p>')
  })

  it('is not for sale without a price', async () => {
    const { report, products } = await imported({ price: '' })
    expect(products.scarf.variants).toMatchObject([{ price: null }])
    expect(report.warnings).toEqual([warning('not for sale', [2])])
  })

  it('is a product of its own if its title repeats, and is found again', async () => {
    const listings = [{ sku: 'BOX' }, { price: 35, sku: 'BOX' }, { price: 40, name1: 'Size', values1: 'S,L' }]
    const { db, report } = await imported(...listings)
    expect(report.warnings).toContainEqual(warning('repeated title', [3, 4]))
    expect(await columnOf(db, 'variants', 'price')).toEqual([3000, 3500, 4000, 4000])
    const before = await catalogOf(db)
    expect(await importText(db, fileOf(...listings))).toMatchObject({ products: 3, created: 0, updated: 0 })
    expect(await catalogOf(db)).toEqual(before)
  })

  it('does not replace another that had its SKU', async () => {
    const { db } = await imported({ sku: 'SHELF-2' })
    await importText(db, fileOf({ title: 'Hat', sku: 'SHELF-2' }))
    expect(await columnOf(db, 'products', 'title')).toEqual(['Scarf', 'Hat'])
  })
})

describe('Etsy variations', () => {
  it('give a variant for each combination, which share the price and the stock', async () => {
    const { report, products } = await imported({
      type1: 'Color', name1: 'Primary color', values1: 'Moss,Rust', type3: 'Length', values3: 'Short,Long', sku: 'SC',
    })
    expect(products.scarf.option_names).toBe('["Primary color","Length"]')
    expect(valuesOf(products.scarf)).toEqual(['Moss/Short', 'Moss/Long', 'Rust/Short', 'Rust/Long'])
    expect(products.scarf.variants).toMatchObject([2, 2, 2, 1].map(stock => ({ stock, price: 3000, sku: 'SC' })))
    expect(report.warnings).toEqual([warning('no price, count or SKU for each variant', [2]), warning('divided', [2])])
  })

  it.each([
    ['S,M,S,', ['S', 'M']],
    ['A4, A3', ['A4', 'A3']],
    ['Yes, boxed,No', ['Yes, boxed', 'No']],
    ['1,5 cm,2 cm,2,5 cm', ['1,5 cm', '2 cm', '2,5 cm']],
    ['10,20,30 cm', ['10', '20', '30 cm']],
    ['1,2,3', ['1', '2', '3']],
  ])('split %j as %j', async (values1, values) => {
    expect(valuesOf((await imported({ name1: 'Size', values1 })).products.scarf)).toEqual(values)
  })

  it('may have the same name', async () => {
    const { products } = await imported({ name1: 'Colour', values1: 'Red', name2: 'Colour', values2: 'Red,Tan' })
    expect(products.scarf.option_names).toBe('["Colour","Colour 2"]')
  })

  it.each([2, 900])('take no SKU from a list of %i', async (count) => {
    const { report, products } = await imported({ name1: 'Size', values1: 'S,L', sku: numbered(count, 'SCARF-') })
    expect(products.scarf.variants).toMatchObject([{ sku: '' }, { sku: '' }])
    expect(report.warnings).toContainEqual(warning('list of SKUs', [2]))
  })

  it('are refused past the limit, before any combination is made', async () => {
    const values = numbered(5000)
    const { report } = await imported({ values1: 'a,b', values2: values, values3: values })
    expect(report.errors).toEqual([
      { row: 2, column: 'VARIATION 2 VALUES', message: expect.stringContaining('2,048 variants') },
    ])
  })
})

describe('an Etsy file', () => {
  it('is refused as a whole in another currency, even if bad rows may be skipped', async () => {
    const { db, report } = await shopWith(fileOf({}, { title: 'Hat', currency: 'GBP' }), { skipBadRows: true })
    expect(report.errors).toEqual([{ message: expect.stringMatching(/Row 3 .* GBP, .* USD.* CURRENCY set to GBP/) }])
    expect(await productsOf(db)).toEqual({})
  })

  it('names the row and the column of a bad cell', async () => {
    const { report } = await imported({ title: '' }, { price: 12, currency: 99 }, { sku: 'x'.repeat(5001) })
    expect(report.errors).toMatchObject([
      { row: 2, column: 'TITLE' }, { row: 3, column: 'CURRENCY_CODE' }, { row: 4, column: 'SKU' },
    ])
  })

  it.each([
    'TITEL,BESCHREIBUNG,PREIS,WÄHRUNGSCODE,STÜCKZAHL,TAGS,MATERIALIEN,BILD1,'
    + 'VARIATIONSTYP 1,VARIATIONSNAME 1,VARIATIONSWERT 1,BESTANDSEINHEIT',
    'TITRE,DESCRIPTION,PRIX,CODE_DEVISE,QUANTITÉ,TAGS,MATÉRIAUX,IMAGE 1,'
    + 'TYPE VARIATION 1,NOM VARIATION 1,VALEURS VARIATION 1,RÉFÉRENCE',
    'TITOLO,DESCRIZIONE,PREZZO,CURRENCY_CODE,QUANTITÀ,TAG,MATERIALI,IMMAGINE1,'
    + 'TIPO VARIANTE 1,NOME VARIANTE 1,VALORI VARIANTE 1,SKU',
    'TÍTULO,DESCRIPCIÓN,PRECIO,CÓDIGO_DE_DIVISA,CANTIDAD,ETIQUETAS,MATERIALES,IMAGEN1,'
    + 'TIPO DE VARIACIÓN 1,NOMBRE DE VARIACIÓN 1,VALORES DE VARIACIÓN 1,SKU',
  ])('is read with the header %s', async (header) => {
    const file = `${header}\nScarf,Warm,9.5,EUR,4,a_b,wool,https://cdn.test/1.jpg,Kind,Size,"S,L",SC\n`
    const { db, report } = await shopWith(file, { currency: 'EUR' })
    expect(report.warnings).toHaveLength(2)
    expect((await productsOf(db)).scarf).toMatchObject({
      description_html: '<p>Warm</p>',
      tags: '["a b","wool"]',
      option_names: '["Size"]',
      images: [{ source: 'https://cdn.test/1.jpg' }],
      variants: [{ price: 950, stock: 2, sku: 'SC' }, { price: 950, stock: 2, sku: 'SC' }],
    })
    expect((await shopWith(file)).report.errors).toEqual([{ message: expect.stringContaining('EUR') }])
  })

  it('may be an older one, without SKUs and with rows that end early, and then keeps the stored SKU', async () => {
    const { db } = await imported({ sku: 'SC' })
    const report = await importText(db, 'TITLE,DESCRIPTION,PRICE,CURRENCY_CODE,QUANTITY,TAGS,MATERIALS,IMAGE1,IMAGE2,'
      + 'IMAGE3,IMAGE4,IMAGE5,VARIATION 1 TYPE,VARIATION 1 NAME,VARIATION 1 VALUES\nScarf,,32,USD,7,,,,,,,\n')
    expect(report).toMatchObject({ updated: 1, errors: [] })
    expect((await productsOf(db)).scarf.variants).toMatchObject([{ price: 3200, sku: 'SC' }])
  })

  it.each([
    'Title,Price,SKU,Quantity',
    'Title,Description,Price,Currency,Quantity,Tags,Materials',
    'Title,Category,Price,Currency code,Materials,Image 1',
    'Token,Item Name,Variation Name,Price',
  ])('is not seen in the header %s', (header) => {
    expect(ETSY.recognises(new Set(header.split(',').map(normalizeHeader)))).toBe(false)
  })

  it('of sold items is refused', async () => {
    const { db, report } = await shopWith('Sale Date,Item Name,Buyer,Quantity,Price,Currency,Listing ID,Order ID,'
      + 'Variations,SKU\n01/02/30,Scarf,Ann,1,30,USD,11,22,Size:S,SC\n')
    expect(report.errors).toEqual([{ message: expect.stringContaining('list of orders') }])
    expect(await productsOf(db)).toEqual({})
  })
})
