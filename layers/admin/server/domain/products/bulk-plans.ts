import { batches, groupBy } from '#server/db/batches'
import type { Database, ProductStatus } from '#server/db/tables'
import { updateNumbers } from '#server/db/update-numbers'
import { percentOf } from '#server/domain/pricing/rounding'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { MAX_PRICE } from '#shared/limits'
import { MAX_CATEGORIES } from '#shared/product-limits'
import type { BulkChange, BulkRow } from '#layers/admin/shared/bulk'

export interface ChosenProduct {
  id: number
  title: string
  status: ProductStatus
}

/** What a change would do. The preview and the change itself use the same plan. */
export interface BulkPlan {
  rows: BulkRow[]
  /** Whatever else the outcome depends on. */
  details?: unknown
  write: () => Promise<void>
}

const STATUS_AFTER = { publish: 'active', draft: 'draft', archive: 'archived' } as const

const idsOf = (rows: { id: number }[]): number[] => rows.map(row => row.id)

function planStatus(db: Database, products: ChosenProduct[], status: ProductStatus): BulkPlan {
  const rows = products.filter(product => product.status !== status)
  async function write(): Promise<void> {
    await db.updateTable('products').set({ status }).where('id', 'in', idsOf(rows)).execute()
  }
  return { rows, write }
}

async function planCategory(db: Database, products: ChosenProduct[], id: number, adds: boolean): Promise<BulkPlan> {
  if (!await db.selectFrom('categories').select('id').where('id', '=', id).executeTakeFirst()) {
    throw fieldError('INVALID_INPUT', 'change.categoryId', t('There is no such category. It may have been removed.'))
  }
  const links = await db.selectFrom('product_categories').selectAll()
    .where('product_id', 'in', idsOf(products)).execute()
  const linksOf = groupBy(links, link => link.product_id)
  const members = new Set(links.filter(link => link.category_id === id).map(link => link.product_id))
  const rows = products.filter(product => members.has(product.id) !== adds)
  const full = adds && rows.find(product => Number(linksOf.get(product.id)?.length) >= MAX_CATEGORIES)
  if (full) {
    throw fieldError('INVALID_INPUT', 'change.categoryId', t(
      '{count, plural, other {“{title}” has # categories already.}}',
      { title: full.title, count: MAX_CATEGORIES },
    ))
  }

  async function write(): Promise<void> {
    for (const ids of batches(idsOf(rows))) {
      const statement = adds
        ? db.insertInto('product_categories').values(ids.map(product => ({ product_id: product, category_id: id })))
        : db.deleteFrom('product_categories').where('category_id', '=', id).where('product_id', 'in', ids)
      await statement.execute()
    }
  }
  return { rows, write }
}

/** The amount of the change is what is rounded. No price falls to zero. */
function changedPrice(price: number, percent: number): number {
  return Math.max(price + Math.sign(percent) * percentOf(price, Math.abs(percent)), 1)
}

async function planPrices(db: Database, products: ChosenProduct[], percent: number): Promise<BulkPlan> {
  const variants = await db.selectFrom('variants').select(['id', 'product_id', 'price'])
    .where('product_id', 'in', idsOf(products)).where('removed', '=', 0)
    .orderBy('product_id').orderBy('position').execute()
  const changes = variants.flatMap(({ price: before, ...variant }) =>
    before ? [{ ...variant, before, price: changedPrice(before, percent) }] : [])
    .filter(({ before, price }) => price !== before)
  const changesOf = groupBy(changes, change => change.product_id)
  const rows = products.flatMap(({ id, title }): BulkRow[] => {
    const own = changesOf.get(id) ?? []
    if (own.some(({ price }) => price > MAX_PRICE)) {
      const message = t('“{title}” would cost more than the shop can charge.', { title })
      throw fieldError('INVALID_INPUT', 'change.percent', message)
    }
    return own[0] ? [{ id, title, price: { before: own[0].before, after: own[0].price, variants: own.length } }] : []
  })
  return { rows, details: changes, write: () => updateNumbers(db, 'variants', ['price'], changes) }
}

export async function planBulkChange(db: Database, products: ChosenProduct[], change: BulkChange): Promise<BulkPlan> {
  const { action, categoryId = 0, percent = 0 } = change
  switch (action) {
    case 'change_prices': return planPrices(db, products, percent)
    case 'add_category': return planCategory(db, products, categoryId, true)
    case 'remove_category': return planCategory(db, products, categoryId, false)
    default: return planStatus(db, products, STATUS_AFTER[action])
  }
}
