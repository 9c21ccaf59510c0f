import * as v from 'valibot'
import { msg } from '#shared/messages'
import { Id, optionalText } from '#shared/schemas/fields'
import { Version, type Versioned } from './versioned'

export const MAX_BULK_PRODUCTS = 10_000
export const TOO_MANY_PRODUCTS = msg('Change at most 10,000 products at once.')

export const BULK_ACTIONS = {
  publish: msg('Publish'),
  draft: msg('Make drafts'),
  archive: msg('Archive'),
  add_category: msg('Add to a category'),
  remove_category: msg('Take out of a category'),
  change_prices: msg('Change prices'),
} as const

const NOT_A_PERCENT = msg('Enter a percentage from -99 to 1000, such as 5 or -12.5.')

export const BulkChange = v.pipe(
  v.object({
    action: v.picklist(
      ['publish', 'draft', 'archive', 'add_category', 'remove_category', 'change_prices'],
      msg('Choose what to change.'),
    ),
    categoryId: v.optional(Id),
    /** Below zero lowers the prices. */
    percent: v.optional(v.pipe(
      v.number(NOT_A_PERCENT),
      v.check(percent => percent >= -99 && percent <= 1000 && Number(percent.toFixed(2)) === percent, NOT_A_PERCENT),
    )),
  }),
  v.forward(
    v.check(({ action, percent }) => action !== 'change_prices' || Boolean(percent), NOT_A_PERCENT),
    ['percent'],
  ),
  v.forward(
    v.check(
      ({ action, categoryId }) => !action.endsWith('_category') || Boolean(categoryId),
      msg('Choose a category.'),
    ),
    ['categoryId'],
  ),
)
export type BulkChange = v.InferOutput<typeof BulkChange>

export const BulkInput = v.pipe(
  v.object({
    /** Either the products' ids, or a filter as the list of products takes it. */
    ids: v.optional(v.pipe(
      v.array(Id, msg('Send the ids as a list.')),
      v.maxLength(MAX_BULK_PRODUCTS, TOO_MANY_PRODUCTS),
    )),
    filter: v.optional(v.strictObject({
      q: v.optional(optionalText(200)),
      status: v.optional(v.picklist(['', 'active', 'draft', 'archived'], msg('Choose a status.'))),
      /** A slug. */
      category: v.optional(optionalText(1000)),
    }, msg('Filter by q, status or category.'))),
    change: BulkChange,
    /** The preview's. The change is refused if it would no longer do the same. */
    version: Version,
  }),
  v.forward(v.check(({ ids, filter }) => !ids !== !filter, msg('Send either ids or a filter.')), ['ids']),
)
export type BulkInput = v.InferOutput<typeof BulkInput>

export interface BulkRow {
  id: number
  title: string
  /** For prices: those of its first variant that changes. */
  price?: { before: number, after: number, variants: number }
}

export type BulkPreview = Versioned<{
  total: number
  /** The others are already as they should be. */
  changed: number
  /** The first 50 that change. */
  items: BulkRow[]
}>
