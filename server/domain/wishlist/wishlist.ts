import type { Selectable } from 'kysely'
import { fieldError, ShopError } from '#shared/errors'
import { MAX_WISHES } from '#shared/limits'
import { productPath } from '#shared/paths'
import type { ProductCard } from '#shared/types/catalog'
import type { Wishlist } from '#shared/types/wishlist'
import type { Database, Tables } from '../../db/tables'
import { lockRows, transact } from '../../db/transactions'
import { t } from '../../language'
import { forgetLeftOut, noteLeftOut } from '../cart/left-out'
import { toCards } from '../catalog/cards'

/** Newest first. A product that is hidden keeps its place, and shows again if it comes back. */
async function wishedListings(db: Database, shopperId: number | undefined): Promise<Selectable<Tables['listings']>[]> {
  if (!shopperId) return []
  return db.selectFrom('wishlist_items')
    .innerJoin('listings', 'listings.product_id', 'wishlist_items.product_id').selectAll('listings')
    .where('shopper_id', '=', shopperId).orderBy('wishlist_items.id', 'desc').execute()
}

export async function wishedProducts(db: Database, shopperId: number | undefined): Promise<ProductCard[]> {
  return toCards(db, await wishedListings(db, shopperId))
}

export async function readWishlist(db: Database, shopperId: number | undefined): Promise<Wishlist> {
  return { slugs: (await wishedListings(db, shopperId)).map(row => row.slug) }
}

async function insertWishes(trx: Database, shopperId: number, products: { product_id: number }[]): Promise<void> {
  await trx.insertInto('wishlist_items').values(products.map(product => ({ ...product, shopper_id: shopperId })))
    .onConflict(conflict => conflict.doNothing()).execute()
}

export function addWish(db: Database, shopperId: number, slug: string): Promise<Wishlist> {
  return transact(db, async (trx) => {
    await lockRows(trx, 'shoppers', [shopperId])
    const { slugs } = await readWishlist(trx, shopperId)
    if (slugs.includes(slug)) return { slugs }
    if (slugs.length >= MAX_WISHES) {
      const message = t('{count, plural, other {A wishlist holds # products. Remove one to make room.}}', {
        count: MAX_WISHES,
      })
      throw new ShopError('WISHLIST_FULL', message)
    }
    const product = await trx.selectFrom('listings').select('product_id').where('slug', '=', slug).executeTakeFirst()
    if (!product) throw fieldError('NOT_FOUND', 'slug', t('This product is no longer in the shop.'))
    await insertWishes(trx, shopperId, [product])
    await forgetLeftOut(trx, shopperId, 'wishlist', ({ path }) => path === productPath(slug))
    return { slugs: [slug, ...slugs] }
  })
}

export async function removeWish(db: Database, shopperId: number, slug: string): Promise<Wishlist> {
  await db.deleteFrom('wishlist_items').where('shopper_id', '=', shopperId)
    .where('product_id', 'in', db.selectFrom('products').select('id').where('slug', '=', slug)).execute()
  const wishlist = await readWishlist(db, shopperId)
  if (!wishlist.slugs.length) await forgetLeftOut(db, shopperId, 'wishlist')
  return wishlist
}

/** Hidden products do not count towards the wishlist's limit, as in `addWish`. */
export async function mergeWishlists(trx: Database, guestId: number, customerId: number): Promise<void> {
  const wishes = await trx.selectFrom('wishlist_items')
    .leftJoin('listings', 'listings.product_id', 'wishlist_items.product_id')
    .select(['wishlist_items.product_id', 'slug']).where('shopper_id', '=', guestId)
    .orderBy('wishlist_items.id').execute()
  if (!wishes.length) return

  const { slugs } = await readWishlist(trx, customerId)
  const fresh = (await wishedProducts(trx, guestId)).filter(card => !slugs.includes(card.slug)).reverse()
  const leftOut = fresh.slice(Math.max(MAX_WISHES - slugs.length, 0))
  const fitting = wishes.filter(wish => !leftOut.some(card => card.slug === wish.slug))
  if (fitting.length) await insertWishes(trx, customerId, fitting.map(({ product_id }) => ({ product_id })))
  const items = leftOut.map(card => ({ name: card.title, path: productPath(card.slug) }))
  await noteLeftOut(trx, customerId, 'wishlist', items)
}
