import type { QuoteRequest } from '#shared/schemas/checkout'
import type { Quote } from '#shared/types/quote'
import type { Database } from '../../db/tables'
import { quote } from '../pricing/quote'
import { loadCartItems } from './items'
import { priceCart } from './price-cart'

/** A visitor without a session has an empty cart, which costs nothing. */
export async function quoteCart(db: Database, shopperId: number | undefined, request: QuoteRequest): Promise<Quote> {
  if (!shopperId) return { ...quote([], null), code: null }
  return priceCart(db, shopperId, await loadCartItems(db, shopperId), request)
}
