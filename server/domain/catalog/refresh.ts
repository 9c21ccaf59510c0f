import type { Insertable } from 'kysely'
import { pricedVariants } from '#shared/from-price'
import { fold } from '#shared/text'
import { batches, groupBy } from '../../db/batches'
import { parseList } from '../../db/json'
import type { Database, Flag, Tables } from '../../db/tables'
import { emptyIndex, indexProducts } from '../search/indexing'
import { refreshProductSearchText } from '../search/search-text'
import { PRICE_COLUMNS, pricesNow, toPicture } from './display'
import { reprice } from './reprice'
import { moveRevision } from './revision'
import { isAvailable } from './stock'

/** What filters need to know of a product. */
export interface ListingFacts {
  categoryIds: number[]
  optionNames: string[]
  /** The price is null if it does not count for the product's "from" price: see `pricedVariants`. */
  variants: [available: Flag, price: number | null, ...optionValues: string[]][]
}

export function parseFacts(json: string): ListingFacts {
  return JSON.parse(json) as ListingFacts
}

async function deriveListings(trx: Database, ids: number[]): Promise<Insertable<Tables['listings']>[]> {
  const products = await trx.selectFrom('products').select(['id', 'slug', 'title', 'brand', 'option_names'])
    .where('id', 'in', ids).where('status', '=', 'active').execute()
  const variants = await trx.selectFrom('variants')
    .select(['product_id', 'option_values', 'contents', 'stock', 'backorder', ...PRICE_COLUMNS])
    .where('product_id', 'in', ids).where('removed', '=', 0).orderBy('position').execute()
  const links = await trx.selectFrom('product_categories').selectAll().where('product_id', 'in', ids).execute()
  const images = await trx.selectFrom('images').select(['product_id', 'source', 'media', 'alt'])
    .where('product_id', 'in', ids).orderBy('position').execute()
  const variantsOf = groupBy(variants, variant => variant.product_id)
  const imagesOf = groupBy(images, image => image.product_id)
  const linksOf = groupBy(links, link => link.product_id)

  return products.map(({ id, slug, title, brand, option_names }) => {
    const own = (variantsOf.get(id) ?? [])
      .map(variant => ({ ...variant, ...pricesNow(variant), available: isAvailable(variant) }))
    const byPrice = pricedVariants(own)
    const priced = new Set(byPrice)
    const facts: ListingFacts = {
      categoryIds: (linksOf.get(id) ?? []).map(link => link.category_id),
      optionNames: parseList(option_names),
      variants: own.map(variant =>
        [variant.available ? 1 : 0, priced.has(variant) ? variant.price : null, ...parseList(variant.option_values)]),
    }
    const [cheapest] = byPrice
    const pictures = (imagesOf.get(id) ?? []).map(toPicture)
    const cover = pictures.find(picture => picture.url) ?? pictures[0]
    return {
      product_id: id,
      slug,
      title,
      sort_title: fold(title),
      brand,
      price: cheapest?.price ?? null,
      max_price: byPrice.at(-1)?.price ?? null,
      compare_at_price: cheapest?.compareAtPrice ?? null,
      prior_price: cheapest?.priorPrice ?? null,
      contents: cheapest?.contents ?? '',
      available: cheapest?.available ? 1 : 0,
      picture: cover ? JSON.stringify(cover) : null,
      facts: JSON.stringify(facts),
    }
  })
}

/** Applies sales, and rebuilds the rows in `listings`. This is enough if only prices, stock or pictures changed. */
export async function refreshListings(trx: Database, productIds: number[]): Promise<void> {
  for (const ids of batches(productIds)) {
    await reprice(trx, ids)
    const listings = await deriveListings(trx, ids)
    await trx.deleteFrom('listings').where('product_id', 'in', ids).execute()
    if (listings.length) await trx.insertInto('listings').values(listings).execute()
    await moveRevision(trx)
  }
}

/**
 * Rebuilds the listings and the search index of these products. Code that changes a product, its variants, images or
 * categories must lock the product first, and call this in the same transaction.
 */
export async function refreshProducts(trx: Database, productIds: number[]): Promise<void> {
  await refreshListings(trx, productIds)
  for (const ids of batches(productIds)) {
    await indexProducts(trx, ids)
    await refreshProductSearchText(trx, ids)
  }
}

/** Rebuilds the listings and the search index of every product. Call it from a migration when their format changes. */
export async function rebuildCatalog(trx: Database): Promise<void> {
  await emptyIndex(trx)
  const products = await trx.selectFrom('products').select('id').orderBy('id').execute()
  await refreshProducts(trx, products.map(product => product.id))
}
