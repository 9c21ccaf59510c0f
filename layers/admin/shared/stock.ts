import * as v from 'valibot'
import { msg } from '#shared/messages'
import { wholeNumber } from '#shared/schemas/fields'

/** How many rows of the stock table are fetched at a time. */
export const STOCK_BATCH = 100

/** Null means that stock is not counted. Below zero, more were ordered than there are. */
const Count = v.nullish(wholeNumber(-1e12, 1e12, msg('Enter a whole number, or leave it blank.')), null)

export const StockInput = v.object({
  stock: Count,
  /** The count that was read, so that what was sold since is never overwritten. */
  stockWas: Count,
})
export type StockInput = v.InferOutput<typeof StockInput>

export interface StockRow {
  id: number
  productId: number
  title: string
  values: string[]
  sku: string
  stock: number | null
}

/** Has the ids of all matching variants, so that rows keep their places while their counts change. */
export interface StockList {
  ids: number[]
  firstRows: StockRow[]
}
