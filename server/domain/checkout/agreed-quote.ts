import { fieldError, ShopError } from '#shared/errors'
import type { CheckoutDetails } from '#shared/schemas/checkout'
import type { Quote } from '#shared/types/quote'
import type { Database } from '../../db/tables'
import { lockRows } from '../../db/transactions'
import { t } from '../../language'
import { type CartItem, isPurchasable, loadCartItems } from '../cart/items'
import { priceCart } from '../cart/price-cart'
import { outOfStockError } from '../orders/stock'
import { lacksRegion } from '../pricing/tax'
import { readSetting } from '../settings/stored-settings'

/** What the buyer has agreed to pay, and for what. */
export interface AgreedQuote {
  items: CartItem[]
  quote: Quote
}

/** Locks the cart's discount code and products, then reads the cart, so nothing changes until the order is written. */
async function lockCartItems(trx: Database, shopperId: number): Promise<CartItem[]> {
  const rows = await trx.selectFrom('cart_lines')
    .innerJoin('variants', 'variants.id', 'variant_id').innerJoin('shoppers', 'shoppers.id', 'shopper_id')
    .select(['product_id', 'discount_code_id']).where('shopper_id', '=', shopperId).execute()
  if (!rows[0]) throw new ShopError('CART_EMPTY', t('Your cart is empty. It may have been ordered in another tab.'))
  if (rows[0].discount_code_id) await lockRows(trx, 'discount_codes', [rows[0].discount_code_id])
  await lockRows(trx, 'products', rows.map(row => row.product_id))
  return loadCartItems(trx, shopperId)
}

function totalChanged(quote: Quote): ShopError {
  const cause = quote.code?.refusal ?? t('The total has changed.')
  return new ShopError('TOTAL_CHANGED', `${cause} ${t('Please check the new total, then place your order again.')}`, {
    total: quote.total,
    quote,
  })
}

/** Throws unless the quote is what the buyer saw. Call it while the items' products are locked. */
export async function requireAgreement(
  trx: Database,
  { items, quote }: AgreedQuote,
  details: CheckoutDetails,
): Promise<AgreedQuote> {
  if (lacksRegion(await readSetting(trx, 'tax'), details.address)) {
    throw fieldError('INVALID_INPUT', 'address.region', t('Enter your state or region by its name or its code.'))
  }
  if (details.shippingMethod && quote.shippingMethod && quote.shippingMethod.id !== details.shippingMethod) {
    const message = t('That way of shipping is not on offer for this order. Choose again.')
    throw fieldError('NO_SHIPPING', 'shippingMethod', message)
  }

  const gone = items.find(item => !isPurchasable(item))
  const changed = quote.total !== details.expectedTotal
  if (gone && (changed || !quote.lines.length)) throw outOfStockError(gone)
  if (changed) throw totalChanged(quote)
  return { items: items.filter(isPurchasable), quote }
}

/** Prices the cart again, and throws unless the result is what the buyer saw. */
export async function requireAgreedQuote(
  trx: Database,
  shopperId: number,
  details: CheckoutDetails,
): Promise<AgreedQuote> {
  const items = await lockCartItems(trx, shopperId)
  const short = items.find(item => item.problem === 'short')
  if (short) throw outOfStockError(short)
  return requireAgreement(trx, { items, quote: await priceCart(trx, shopperId, items, details) }, details)
}
