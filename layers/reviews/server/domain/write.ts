import type { Database } from '#server/db/tables'
import { loadOrderDetails } from '#server/domain/orders/details'
import type { OrderRow } from '#server/domain/orders/read'
import { changeOrder } from '#server/domain/orders/states'
import { loadTitles } from '#server/domain/translations/records'
import { langOf } from '#server/domain/translations/wording'
import { t } from '#server/language'
import { fieldError, ShopError } from '#shared/errors'
import { isReviewable } from '../../shared/eligibility'
import type { NewReview } from '../../shared/schemas'
import type { OrderReviews, ProductName } from '../../shared/types'
import { withReviews } from '../db/schema'
import { findReviews } from './read'
import { shortName } from './short-name'

interface BoughtProduct extends ProductName {
  id: number
  /** The slug when it was bought. The merchant may have changed it since. */
  slugInOrder: string
  isReviewed: boolean
}

/** Each of the order's products once, if it is still in the shop. */
async function boughtProducts(db: Database, orderNumber: number): Promise<BoughtProduct[]> {
  const rows = await withReviews(db).selectFrom('order_lines as line')
    .innerJoin('variants', 'variants.id', 'line.variant_id')
    .innerJoin('products', 'products.id', 'variants.product_id')
    .leftJoin('reviews', join =>
      join.onRef('reviews.product_id', '=', 'products.id').onRef('reviews.order_number', '=', 'line.order_number'))
    .select(['products.id', 'products.slug', 'products.title', 'line.slug as slugInOrder', 'reviews.id as reviewId'])
    .where('line.order_number', '=', orderNumber).where('products.status', '=', 'active')
    .orderBy('line.position').execute()
  const titleOf = await loadTitles(db, rows.map(row => row.id))
  const products = rows.map(({ reviewId, ...product }) => {
    const title = titleOf(product.id, product.title)
    return { ...product, title: title.text, ...langOf(title), isReviewed: reviewId !== null }
  })
  return [...new Map(products.map(product => [product.id, product])).values()]
}

export async function openProducts(db: Database, orderNumber: number): Promise<OrderReviews['open']> {
  const bought = await boughtProducts(db, orderNumber)
  return bought.filter(product => !product.isReviewed)
    .map(product => ({ slug: product.slug, title: product.title, ...langOf(product) }))
}

/** The account's name if there is one, since the address may be that of someone who gets a gift. */
async function nameOf(db: Database, { user_id }: OrderRow, nameInAddress: string): Promise<string> {
  const user = await db.selectFrom('users').select('name').where('id', '=', user_id ?? 0).executeTakeFirst()
  return shortName(user?.name ?? nameInAddress)
}

export async function reviewsOfOrder(db: Database, row: OrderRow): Promise<OrderReviews> {
  const order = await loadOrderDetails(db, row)
  return {
    name: await nameOf(db, row, order.address.name),
    written: await findReviews(db, { orderNumber: order.number }),
    open: isReviewable(order) ? await openProducts(db, order.number) : [],
  }
}

/** Saves a review for the merchant to approve. The order is locked meanwhile, so of two at once only one is taken. */
export function writeReview(db: Database, orderNumber: number, review: NewReview): Promise<OrderReviews> {
  return changeOrder(db, orderNumber, async (trx, row) => {
    const order = await loadOrderDetails(trx, row)
    if (!isReviewable(order)) throw new ShopError('WRONG_ORDER_STATE', t('Only a paid order can be reviewed.'))

    const bought = await boughtProducts(trx, orderNumber)
    const product = bought.find(({ slug }) => slug === review.slug)
      ?? bought.find(({ slugInOrder }) => slugInOrder === review.slug)
    if (!product) {
      throw fieldError('INVALID_INPUT', 'slug', t('Choose a product of this order that is still in the shop.'))
    }
    if (product.isReviewed) {
      const message = t('You have already reviewed {product} for this order.', { product: product.title })
      throw new ShopError('WRONG_ORDER_STATE', message)
    }

    const { rating, text } = review
    const { id } = await withReviews(trx).insertInto('reviews')
      .values({ product_id: product.id, order_number: orderNumber, rating, text, written_at: Date.now() })
      .returning('id').executeTakeFirstOrThrow()
    await withReviews(trx).insertInto('review_names')
      .values({ review_id: id, user_id: row.user_id, name: await nameOf(trx, row, order.address.name) }).execute()
    return reviewsOfOrder(trx, row)
  })
}
