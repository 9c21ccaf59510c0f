import * as v from 'valibot'
import { msg } from '#shared/messages'
import { MAX_CATEGORIES } from '#shared/product-limits'
import { Id, keptList, requiredText } from '#shared/schemas/fields'
import { msgWith } from '#shared/schemas/issue-message'
import { Instant } from './instants'
import { Version, type Versioned } from './versioned'

export const MAX_SALE_PRODUCTS = 5000
/** Of those that have not ended. */
export const MAX_OPEN_SALES = 100

const NOT_A_PERCENT = msg('Enter a percentage from 0.01 to 99.99.')

function ids(most: number, notAList: string, tooMany: string): v.GenericSchema<number[]> {
  return v.pipe(
    v.array(Id, notAList),
    v.maxLength(most, msgWith(tooMany, { count: most })),
    v.transform(all => [...new Set(all)]),
  )
}

/** What a `PUT` leaves out keeps its value. */
export const SaleInput = v.object({
  name: requiredText(msg('Give the sale a name.'), 100),
  percent: v.pipe(
    v.number(NOT_A_PERCENT),
    v.check(percent => percent > 0 && percent < 100 && Number(percent.toFixed(2)) === percent, NOT_A_PERCENT),
  ),
  /** With neither categories nor products, the sale is on everything. */
  categoryIds: keptList(ids(
    MAX_CATEGORIES,
    msg('Send the ids of the categories as a list.'),
    msg('{count, plural, other {Choose at most # categories.}}'),
  )),
  productIds: keptList(ids(
    MAX_SALE_PRODUCTS,
    msg('Send the ids of the products as a list.'),
    msg('{count, plural, other {Choose at most # products.}}'),
  )),
  startsAt: v.nullish(Instant),
  endsAt: v.nullish(Instant),
  version: Version,
})
export type SaleInput = v.InferOutput<typeof SaleInput>

export const SaleChanges = v.partial(SaleInput, ['name', 'percent'])
export type SaleChanges = v.InferOutput<typeof SaleChanges>

export const SALE_STATES = { scheduled: msg('Scheduled'), running: msg('Running'), ended: msg('Ended') } as const

export type SaleRow = Versioned<{
  id: number
  name: string
  percent: number
  categoryIds: number[]
  productIds: number[]
  startsAt: string | null
  endsAt: string | null
  state: keyof typeof SALE_STATES
}>

export type AdminSale = SaleRow & { products: { id: number, title: string }[] }
