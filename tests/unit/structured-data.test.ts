import { expect, it } from 'vitest'
import { findProduct } from '#server/domain/catalog/product'
import { describeShop } from '#server/domain/shop/storefront'
import { readSettings } from '#server/settings'
import { productJsonLd } from '#shared/structured-data'
import type { Product } from '#shared/types/catalog'
import { chosenVariant } from '../../utils/variantChoice'
import { shopWith } from './import/files'

const SITE = 'https://shop.example'
const HEADER = 'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,'
  + 'Variant Barcode,Variant Price,'
  + 'Variant Inventory Qty,Image Src,Variant Image'

interface Thing {
  url: string
  sku?: string
  gtin?: string
  hasVariant: Thing[]
}

async function describedCap(rows: string[]): Promise<{ product: Product, thing: (variantId?: number) => Thing }> {
  const { db, report } = await shopWith([HEADER, ...rows.map(row => `cap,Cap,${row}`)].join('\n'))
  expect(report.errors).toEqual([])
  const [product, shop] = [await findProduct(db, 'cap'), await describeShop(db, readSettings({ SITE_URL: SITE }))]
  return { product, thing: variantId => (JSON.parse(productJsonLd(product, shop, variantId)) as [Thing])[0] }
}

it('describes variants as a group, each with an address that chooses it, its offer and its picture', async () => {
  const { product, thing } = await describedCap([
    'Farbe,Rot,Hutgröße,S,CAP-1,9501101530003,10.00,0,/demo/red.svg,',
    'Farbe,Blau,Hutgröße,M,CAP-2,,12.50,3,/demo/blue.svg,/demo/blue.svg',
    'Farbe,Blau,Hutgröße,L,CAP-3,,,3,,',
  ])
  const group = thing()
  expect(group).toMatchObject({
    '@type': 'ProductGroup',
    'productGroupID': 'cap',
    'url': `${SITE}/products/cap`,
    'variesBy': ['https://schema.org/color', 'https://schema.org/size'],
    'hasVariant': [
      {
        name: 'Cap, Rot / S',
        sku: 'CAP-1',
        gtin: '9501101530003',
        color: 'Rot',
        size: 'S',
        image: `${SITE}/demo/red.svg`,
      },
      {
        '@type': 'Product',
        'image': `${SITE}/demo/blue.svg`,
        'offers': { price: '12.50', availability: 'https://schema.org/InStock' },
      },
    ],
  })
  expect(group).not.toHaveProperty('offers')
  expect(group.hasVariant.map(({ url }) => chosenVariant(product, new URL(url).searchParams.get('variant'))?.sku))
    .toEqual(['CAP-1', 'CAP-2'])
})

it('tells variants apart whose SKUs are blank or reused, and gives none a GTIN that another has', async () => {
  const rows = ['A,,,,', 'B,,,,', 'C,,,X 1,9501101530003', 'D,,,X 1,9501101530003']
  const { thing } = await describedCap(rows.map(row => `Scent,${row},5.00,1,,`))
  const group = thing()
  expect([...new Set(group.hasVariant.map(({ sku }) => sku))]).toEqual(Array(4).fill(expect.stringMatching(/^\S+$/)))
  expect(group.hasVariant.filter(({ gtin }) => gtin)).toEqual([])
  expect(group).not.toHaveProperty('variesBy')
})

it.each([
  ['96385074', '96385074'], ['036000291452', '036000291452'], ['978-0-306-40615-7', '9780306406157'],
  ['1 0036000 29145 9', '10036000291459'],
  ['036000291453', undefined], ['36000291452', undefined], ['CAP-1', undefined], ['0000000000000', undefined],
  ['2012345678903', undefined],
])('gives the barcode %s of a plain product as the GTIN %s', async (barcode, gtin) => {
  const described = (await describedCap([`,,,,CAP,${barcode},5.00,1,,`])).thing()
  expect(described).toMatchObject({ '@type': 'Product', 'sku': 'CAP', 'offers': [{ price: '5.00' }] })
  expect(described.gtin).toBe(gtin)
})

it('describes 250 of very many variants: the one in the address, then those in stock', async () => {
  const rows = Array.from({ length: 600 }, (_, at) => `Size,${at},,,S${at},,5.00,${at % 2},,`)
  const { product, thing } = await describedCap(rows)
  const skus = thing(product.variants[598]?.id).hasVariant.map(({ sku }) => sku)
  expect(skus).toEqual([...Array.from({ length: 249 }, (_, at) => `S${2 * at + 1}`), 'S598'])
})
