import type { QuoteRequest } from '#shared/schemas/checkout'
import type { AppliedCode, Quote } from '#shared/types/quote'
import type { Database } from '../../db/tables'
import { type DiscountCode, discountOf, refusalOf } from '../discounts/rules'
import { countOwnUses, type Customer } from '../discounts/uses'
import { type Discount, quote } from '../pricing/quote'
import { readSetting } from '../settings/stored-settings'
import { type CartItem, isPurchasable } from './items'
import { translateShipping } from './translate-shipping'

/** The buyer's details, which are known at checkout but not yet in the cart. */
type Buyer = QuoteRequest & { email?: string }

/** A discount code, and who wants to use it. */
export interface ClaimedCode extends Customer {
  code: DiscountCode
}

async function checkDiscountCode(
  db: Database,
  { code, ...customer }: ClaimedCode,
  items: CartItem[],
): Promise<{ code: AppliedCode, discount: Discount | null }> {
  const refusal = refusalOf(code, {
    now: Date.now(),
    subtotal: quote(items, null).subtotal,
    currency: await readSetting(db, 'currency'),
    ownUses: await countOwnUses(db, code.id, customer),
  })
  return {
    code: { code: code.code, freeShipping: code.kind === 'free_shipping', refusal },
    discount: refusal ? null : discountOf(code),
  }
}

/** Loads what the pure `quote` function needs. The cart, the checkout page and every order get their prices here. */
export async function priceItems(
  db: Database,
  items: CartItem[],
  claimed: ClaimedCode | undefined,
  buyer?: QuoteRequest,
): Promise<Quote> {
  const onSale = items.filter(isPurchasable)
  const checked = claimed && await checkDiscountCode(db, claimed, onSale)
  const delivery = buyer && { ...buyer, shipping: await readSetting(db, 'shipping'), tax: await readSetting(db, 'tax') }
  const priced = { ...quote(onSale, checked?.discount ?? null, delivery), code: checked?.code ?? null }
  return delivery ? translateShipping(db, priced, delivery.shipping) : priced
}

export async function priceCart(db: Database, shopperId: number, items: CartItem[], buyer?: Buyer): Promise<Quote> {
  const row = await db.selectFrom('shoppers')
    .innerJoin('discount_codes', 'discount_codes.id', 'shoppers.discount_code_id')
    .leftJoin('users', 'users.id', 'shoppers.user_id')
    .selectAll('discount_codes').select(['user_id', 'email']).where('shoppers.id', '=', shopperId).executeTakeFirst()
  return priceItems(db, items, row && { code: row, userId: row.user_id, email: buyer?.email ?? row.email }, buyer)
}
