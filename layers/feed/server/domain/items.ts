// Follows Google's product data specification: https://support.google.com/merchants/answer/7052112

import { groupBy } from '#server/db/batches'
import { gtinOf } from '#server/domain/catalog/gtin'
import { isAvailable } from '#server/domain/catalog/stock'
import { localHref } from '#server/language'
import { productPath } from '#shared/paths'
import { imageElements, imageUrls } from './images'
import { kindElements, variantOptionElements } from './options'
import { priceElements } from './prices'
import type { FeedProduct } from './products'
import type { ChosenOption, FeedVariant } from './variants'
import { element, fitText } from './xml'

const MAX_TITLE = 150
const MAX_GRAMS = 1_000_000
const NO_BRAND = /^(?:n\/a|generic|no brand|unbranded|does not exist)$/i

export interface FeedShop {
  name: string
  siteUrl: string
  currency: string
}

/** A long title is cut before the values are, since they tell the variants apart. */
function titleWithValues(title: string, options: ChosenOption[]): string {
  const values = options.map(({ value }) => value).join(' / ')
  const ending = fitText(values, MAX_TITLE - 2 - Math.min(title.length, 40))
  return ending ? `${fitText(title, MAX_TITLE - 2 - ending.length)}, ${ending}` : title
}

/** As in the page's JSON-LD, a barcode that several variants share identifies none of them. */
function uniqueGtins(variants: FeedVariant[]): Map<FeedVariant | undefined, string | undefined> {
  const sharing = groupBy(variants, ({ row }) => gtinOf(row.barcode))
  return new Map([...sharing].filter(([, all]) => all.length === 1).map(([gtin, [only]]) => [only, gtin]))
}

function* itemsOfProduct(product: FeedProduct, { siteUrl, currency }: FeedShop): Generator<string, void> {
  const title = fitText(product.title, MAX_TITLE) || fitText(product.slug, MAX_TITLE)
  const brand = fitText(product.brand, 70)
  const common = element('description', fitText(product.description, 5000) || title)
    + element('g:brand', NO_BRAND.test(brand) ? undefined : brand)
    + element('g:product_type', fitText(product.categoryPath.join(' > '), 750))
    + element('g:condition', 'new')
  const group = product.variants.length > 1
    && element('g:item_group_id', `p${product.id}`) + element('g:item_group_title', title)
  const images = imageUrls(product.images, siteUrl)
  const gtins = uniqueGtins(product.variants)

  for (const variant of product.variants) {
    const { row, options } = variant
    const prices = priceElements(variant, currency)
    if (!prices) continue
    const hasWeight = row.requires_shipping && row.grams > 0 && row.grams <= MAX_GRAMS
    yield [
      '<item>',
      // Not the SKU, which may be blank, reused or changed.
      element('g:id', String(row.id)),
      element('title', titleWithValues(title, options)),
      element('link', siteUrl + localHref(productPath(product.slug, row.id))),
      common,
      imageElements(images, row.image_id),
      // `backorder` needs a date of delivery, which the shop does not have. The page's JSON-LD says "in stock" too.
      element('g:availability', isAvailable(row) ? 'in_stock' : 'out_of_stock'),
      prices,
      // A SKU is no `mpn`: Google wants only the manufacturer's own number there.
      element('g:gtin', gtins.get(variant)) || element('g:identifier_exists', 'no'),
      group ? group + variantOptionElements(options) : '',
      kindElements(options),
      hasWeight ? element('g:shipping_weight', `${row.grams} g`) : '',
      '</item>\n',
    ].join('')
  }
}

/** The XML of each variant that has a price. */
export function* itemsOf(products: FeedProduct[], shop: FeedShop): Generator<string, void> {
  for (const product of products) yield* itemsOfProduct(product, shop)
}
