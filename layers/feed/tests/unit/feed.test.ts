import { describe, expect, it, vi } from 'vitest'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { DAY_MS } from '#shared/days'
import { addProduct, changeVariant, emptyShop } from '../../../../tests/support/shop'
import { importText, shopWith } from '../../../../tests/unit/import/files'
import { feedXml, readFeedShop } from '../../server/domain/feed'
import { readFeed } from '../google'

const SETTINGS = { shopName: 'Pots & <pans>', siteUrl: 'https://shop.example' }
const STORED = `/media/${'a'.repeat(24)}-2400x1600`
const APRONS = `Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Price,Vendor
apron,Linen apron,Colour,Moss,Size,S,SAME,20,Loom
apron,,,Moss,,L,SAME,22,
apron,,,Ink,,S,,20,`

const begin = async db => feedXml(db, await readFeedShop(db, SETTINGS))

async function feedOf(db) {
  let xml = ''
  for await (const piece of await begin(db)) xml += piece
  return readFeed(xml)
}

async function itemWith(columns, shop = {}) {
  const db = await emptyShop(shop)
  await addProduct(db, columns)
  return (await feedOf(db))[0]
}

function addImages(db, images) {
  return db.insertInto('images')
    .values(images.map((image, position) => ({ product_id: 1, position, alt: '', ...image }))).execute()
}

function manyProducts(count) {
  return shopWith(['Title,Price', ...Array.from({ length: count }, (_, at) => `Mug ${at},5`)].join('\n'))
}

describe('the items', () => {
  it('are none in an empty shop', async () => {
    expect(await feedOf(await emptyShop())).toEqual([])
  })

  it('are the variants, whose ids outlast new SKUs and titles', async () => {
    const { db } = await shopWith(APRONS)
    const items = await feedOf(db)
    expect(items).toHaveLength(3)
    expect(items[1]).toEqual({
      id: '2',
      item_group_id: 'p1',
      item_group_title: 'Linen apron',
      title: 'Linen apron, Moss / L',
      description: 'Linen apron',
      link: 'https://shop.example/products/apron?variant=2',
      availability: 'in_stock',
      price: '22.00 USD',
      brand: 'Loom',
      condition: 'new',
      identifier_exists: 'no',
      color: 'Moss',
      size: 'L',
      variant_option: ['Colour: Moss', 'Size: L'],
    })
    await importText(db, APRONS.replaceAll('SAME', 'NEW').replace('Linen', 'Flax'))
    expect((await feedOf(db)).map(item => [item.id, item.item_group_id]))
      .toEqual(items.map(item => [item.id, item.item_group_id]))
  })

  it('leave out what is hidden, removed, free or without a price, and the cost', async () => {
    const db = await emptyShop()
    const unlisted = [{ status: 'draft' }, { status: 'archived' }, { removed: 1 }, { price: null }, { price: 0 }]
    for (const [at, columns] of unlisted.entries()) await addProduct(db, { title: `Jug ${at}`, ...columns })
    await addProduct(db, { title: 'Mug', cost: 777 })
    const items = await feedOf(db)
    expect(items.map(item => item.title)).toEqual(['Mug'])
    expect(JSON.stringify(items)).not.toMatch(/7\.?77|item_group/)
  })

  it.each([
    [{ stock: null }, 'in_stock'], [{ stock: 0 }, 'out_of_stock'], [{ stock: -2, backorder: 1 }, 'in_stock'],
  ])('with %j are %s', async (columns, availability) => {
    expect(await itemWith(columns)).toMatchObject({ availability })
  })

  it('have a GTIN only if it is valid and their own', async () => {
    expect((await itemWith({ barcode: '4006381 333931' })).gtin).toBe('4006381333931')
    expect((await itemWith({ barcode: '4006381333932' })).gtin).toBeUndefined()
    const { db } = await shopWith(APRONS)
    await db.updateTable('variants').set({ barcode: '4006381333931' }).execute()
    expect((await feedOf(db)).filter(item => item.gtin)).toEqual([])
  })

  it('have the whole path of their category, their weight and their contents', async () => {
    const { db } = await shopWith('Title,Price,Category,Weight (g),Contents\nOil,9,Food > Oils > Olive,820,6 x 75 cl')
    expect(await feedOf(db)).toMatchObject([{
      product_type: 'Food > Oils > Olive',
      shipping_weight: '820 g',
      unit_pricing_measure: '4500ml',
      unit_pricing_base_measure: '1l',
    }])
    expect((await itemWith({ contents: '25 mm' })).unit_pricing_measure).toBe('2.5cm')
  })

  it('have no colour that is a number or a code', async () => {
    const { db } = await shopWith('Title,Colour,Price\nYarn,204,5\nYarn,#fff000,5\nYarn,Red / Blue,5\nYarn,红,5')
    expect((await feedOf(db)).map(item => item.color)).toEqual([undefined, undefined, 'Red/Blue', '红'])
  })
})

describe('text', () => {
  it('stays text, without the characters that XML forbids', async () => {
    const { db } = await shopWith(APRONS)
    await db.updateTable('products').set({
      slug: 'schürze',
      title: 'A\x08 <b>&amp;\uffff ]]></title>\x0b😀',
      description_html: '<p>Salt &amp; pepper</p><ul><li>1 &lt; 2</li></ul>',
    }).execute()
    expect((await feedOf(db))[0]).toMatchObject({
      title: 'A <b>&amp; ]]></title> 😀, Moss / S',
      description: 'Salt & pepper 1 < 2',
      link: 'https://shop.example/products/sch%C3%BCrze?variant=1',
    })
  })

  it('is cut between characters, and a title keeps its values', async () => {
    const { db } = await shopWith(APRONS)
    const long = `a${'😀'.repeat(4000)}`
    await db.updateTable('products').set({ title: long, brand: long, description_html: `<p>${long}</p>` }).execute()
    const [item] = await feedOf(db)
    expect(item.title).toMatch(/^a😀{60,}, Moss \/ S$/u)
    expect(item.description).toMatch(/^a😀{2499}$/u)
  })

  it('has no piece of a tag from a very long description', async () => {
    const { db } = await shopWith(APRONS)
    const html = `<p>Soft <a href="https://a.example/${'x'.repeat(40_000)}">linen</a></p>`
    await db.updateTable('products').set({ description_html: html }).execute()
    expect((await feedOf(db))[0].description).toBe('Soft')
  })
})

describe('prices', () => {
  it.each([['JPY', '1250 JPY'], ['KWD', '1.250 KWD'], ['EUR', '12.50 EUR']])('are exact in %s', async (code, price) => {
    expect(await itemWith({ price: 1250 }, { currency: code })).toMatchObject({ price })
  })

  it('show a compare-at price as a sale only where it is higher', async () => {
    expect(await itemWith({ compare_at_price: 1500 })).toMatchObject({ price: '15.00 USD', sale_price: '10.00 USD' })
    expect(await itemWith({ compare_at_price: 900 })).not.toHaveProperty('sale_price')
  })

  it('have the dates of a running sale', async () => {
    const db = await emptyShop()
    await addProduct(db)
    await db.insertInto('sales').values({
      name: 'Spring', percent: 250_000, category_ids: '[]', product_ids: '[]',
      starts_at: Date.UTC(2020, 0, 2), ends_at: Date.UTC(2090, 2, 4, 5, 6),
    }).execute()
    await db.transaction().execute(trx => refreshProducts(trx, [1]))
    expect(await feedOf(db)).toMatchObject([
      { price: '10.00 USD', sale_price: '7.50 USD', sale_price_effective_date: '2020-01-02T00:00Z/2090-03-04T05:06Z' },
    ])
  })

  it('follow a sale that begins and ends with nobody else in the shop', async () => {
    const [db, now] = [await emptyShop(), Date.now()]
    await addProduct(db, { sale_price: 800, sale_starts_at: now + DAY_MS, sale_ends_at: now + 3 * DAY_MS })
    const seen = []
    for (const days of [0, 2, 4]) {
      vi.spyOn(Date, 'now').mockReturnValue(now + days * DAY_MS)
      const [item] = await feedOf(db)
      seen.push([item.sale_price, 'sale_price_effective_date' in item])
    }
    expect(seen).toEqual([[undefined, false], ['8.00 USD', true], [undefined, false]])
  })

  it('claim no more of a reduction than the page does', async () => {
    const db = await emptyShop()
    const id = await addProduct(db, { price: 900 })
    await changeVariant(db, id, { price: 2000, sale_price: 800 })
    expect(await feedOf(db)).toMatchObject([{ price: '9.00 USD', sale_price: '8.00 USD' }])
  })
})

describe('pictures', () => {
  it('begin with the variant’s own, and are eleven at most', async () => {
    const { db } = await shopWith(APRONS)
    await addImages(db, Array.from({ length: 14 }, (_, at) => ({ source: `https://old.example/${at}.jpg` })))
    await changeVariant(db, 2, { image_id: 14 })
    const [first, second] = await feedOf(db)
    expect([first.image_link, second.image_link]).toEqual(['https://old.example/0.jpg', 'https://old.example/13.jpg'])
    expect(second.additional_image_link).toHaveLength(10)
  })

  it('are the shop’s own copies first, and never one that Google cannot use', async () => {
    const { db } = await shopWith(APRONS)
    await addImages(db, [
      { source: '/demo/mug.svg' },
      { source: 'mug.jpg' },
      { source: 'https://old.example/logo.svg?v=1' },
      { source: 'https://ada:secret@old.example/a.jpg' },
      { source: 'https://old.example/gone.jpg', failure: 'Not found' },
      { source: '//old.example/grün [1].jpg?a=1&b=|' },
      { source: 'https://old.example/b.jpg', media: STORED },
    ])
    expect((await feedOf(db))[0]).toMatchObject({
      image_link: `https://shop.example${STORED}/1920.webp`,
      additional_image_link: ['https://old.example/gr%C3%BCn%20%5B1%5D.jpg?a=1&b=%7C'],
    })
  })
})

describe('a large catalogue', () => {
  it('has each variant once, also of a product that is larger than a batch', async () => {
    const { db } = await manyProducts(90)
    await importText(db, ['Title,Size,Price', ...Array.from({ length: 450 }, (_, at) => `Ring,${at},5`)].join('\n'))
    await addProduct(db, { title: 'Last' })
    expect(await feedOf(db)).toHaveLength(541)
  })

  it('is read only as it is asked for, and can be changed meanwhile', async () => {
    const { db } = await manyProducts(90)
    let xml = ''
    for await (const piece of await begin(db)) {
      xml += piece
      if (piece.includes('Mug 0<')) await changeVariant(db, 90, { price: 123 })
    }
    expect(readFeed(xml).at(-1).price).toBe('1.23 USD')
  })

  it('lets other work run between any two pieces, however many feeds there are', async () => {
    const { db } = await manyProducts(90)
    let [pieces, most] = [0, 0]
    let timer = setImmediate(function turn() {
      ;[pieces, most, timer] = [0, Math.max(most, pieces), setImmediate(turn)]
    })
    await Promise.all(Array.from({ length: 8 }, async () => {
      for await (const piece of await begin(db)) if (piece.startsWith('<item>')) pieces++
    }))
    clearImmediate(timer)
    expect(Math.max(most, pieces)).toBe(1)
  })
})
