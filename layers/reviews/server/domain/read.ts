import type { Expression, ExpressionBuilder, SqlBool } from 'kysely'
import type { Database, Tables } from '#server/db/tables'
import { loadTitles } from '#server/domain/translations/records'
import { langOf } from '#server/domain/translations/wording'
import { t } from '#server/language'
import { ShopError } from '#shared/errors'
import type { Page } from '#shared/types/catalog'
import type { FullReview, ProductReviews, Review, ReviewStatus } from '../../shared/types'
import { type ReviewTables, withReviews } from '../db/schema'

const PRODUCT_PAGE_SIZE = 6
const ADMIN_PAGE_SIZE = 25

/** A review must match each key that is given. */
interface Filter {
  id?: number
  productId?: number
  orderNumber?: number
  userId?: number
  status?: ReviewStatus
}

type Conditions = ExpressionBuilder<Tables & ReviewTables, 'reviews' | 'review_names'>

function matching(eb: Conditions, { id, productId, orderNumber, userId, status }: Filter): Expression<SqlBool> {
  return eb.and({
    'reviews.id': id, 'product_id': productId, 'order_number': orderNumber, 'user_id': userId, 'reviews.status': status,
  })
}

function shownName(name: string | null, isSample: boolean): string {
  if (name === null) return t('A customer')
  return isSample ? t(name) : name
}

/** Newest first. */
export async function findReviews(
  db: Database,
  filter: Filter,
  paging?: { page: number, pageSize: number },
): Promise<FullReview[]> {
  const query = withReviews(db).selectFrom('reviews')
    .leftJoin('review_names', 'review_id', 'reviews.id').where(eb => matching(eb, filter))
    .innerJoin('products', 'products.id', 'product_id')
    .selectAll('reviews').select(['name', 'slug', 'title']).orderBy('reviews.id', 'desc')
  const rows = await (paging ? query.limit(paging.pageSize).offset((paging.page - 1) * paging.pageSize) : query)
    .execute()
  const titleOf = await loadTitles(db, rows.map(row => row.product_id))
  return rows.map((row) => {
    const title = titleOf(row.product_id, row.title)
    return {
      id: row.id,
      rating: row.rating,
      text: row.text,
      name: shownName(row.name, row.order_number === null),
      writtenAt: new Date(row.written_at).toISOString(),
      reply: row.reply,
      sample: row.order_number === null,
      status: row.status,
      product: { slug: row.slug, title: title.text, ...langOf(title) },
      orderNumber: row.order_number,
    }
  })
}

export async function requireReview(db: Database, id: number): Promise<FullReview> {
  const [review] = await findReviews(db, { id })
  if (!review) throw new ShopError('NOT_FOUND', t('There is no such review.'))
  return review
}

/** How many of the matching reviews gave each rating, from 5 stars down to 1. */
async function countByRating(db: Database, filter: Filter): Promise<Pick<ProductReviews, 'spread' | 'total'>> {
  const rows = await withReviews(db).selectFrom('reviews')
    .leftJoin('review_names', 'review_id', 'reviews.id').where(eb => matching(eb, filter))
    .select(({ fn }) => ['rating', fn.countAll<number>().as('count')]).groupBy('rating').execute()
  return {
    spread: [5, 4, 3, 2, 1].map(rating => ({ rating, count: rows.find(row => row.rating === rating)?.count ?? 0 })),
    total: rows.reduce((sum, row) => sum + row.count, 0),
  }
}

/** The fields are named one by one, so that a new private one cannot become public by accident. */
function toPublic({ id, rating, text, name, writtenAt, reply, sample }: FullReview): Review {
  return { id, rating, text, name, writtenAt, reply, sample }
}

export async function reviewsOfProduct(db: Database, slug: string, page: number): Promise<ProductReviews> {
  const product = await db.selectFrom('products').select('id')
    .where('slug', '=', slug).where('status', '=', 'active').executeTakeFirst()
  if (!product) throw new ShopError('NOT_FOUND', t('We have no such product.'))

  const filter: Filter = { productId: product.id, status: 'approved' }
  const paging = { page, pageSize: PRODUCT_PAGE_SIZE }
  const { spread, total } = await countByRating(db, filter)
  const reviews = total ? await findReviews(db, filter, paging) : []
  const stars = spread.reduce((sum, { rating, count }) => sum + rating * count, 0)
  return { items: reviews.map(toPublic), total, average: total ? stars / total : null, spread, ...paging }
}

export async function reviewsForMerchant(
  db: Database,
  status: ReviewStatus | undefined,
  page: number,
): Promise<Page<FullReview>> {
  const paging = { page, pageSize: ADMIN_PAGE_SIZE }
  const [items, { total }] = await Promise.all([findReviews(db, { status }, paging), countByRating(db, { status })])
  return { items, total, ...paging }
}
