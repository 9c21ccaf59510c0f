import type { Cart, CartLine } from '#shared/types/cart'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { langOf } from '../translations/wording'
import { freeShippingFor } from './free-shipping'
import { type CartItem, isPurchasable, loadCartItems } from './items'
import { readLeftOut } from './left-out'
import { priceCart } from './price-cart'

function noticeOf({ problem, sellable, capped, quantity }: CartItem): string | null {
  switch (problem) {
    case 'removed': return t('No longer for sale. It will be left out of your order.')
    case 'sold_out': return t('Sold out. It will be left out of your order.')
    case 'short':
      return t('{count, plural, other {Only # left. Lower the quantity to check out.}}', { count: sellable })
    case null:
      if (!capped) return null
      return t('{count, plural, other {Only # left. We changed the quantity to #.}}', { count: quantity })
  }
}

function toLine(item: CartItem): CartLine {
  const { variantId, slug, title, variantTitle, picture, quantity, unitPrice, problem } = item
  const total = isPurchasable(item) ? unitPrice * quantity : 0
  const notice = noticeOf(item)
  return { variantId, slug, title, variantTitle, ...langOf(item), picture, quantity, unitPrice, total, problem, notice }
}

/** A visitor without a session has an empty cart. */
export async function readCart(db: Database, shopperId: number | undefined): Promise<Cart> {
  if (!shopperId) return { lines: [], subtotal: 0, discount: 0, code: null }
  const items = await loadCartItems(db, shopperId)
  const { subtotal, discount, code } = await priceCart(db, shopperId, items)
  const leftOut = items.length ? await readLeftOut(db, shopperId, 'cart') : {}
  const hasFreeCode = code?.freeShipping && !code.refusal
  const freeShipping = hasFreeCode ? undefined : await freeShippingFor(db, shopperId, items, discount)
  return { lines: items.map(toLine), subtotal, discount, code, ...freeShipping && { freeShipping }, ...leftOut }
}
