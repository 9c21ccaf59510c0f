import type { QuoteRequest } from '#shared/schemas/checkout'
import type { AppliedCode, Quote } from '#shared/types/quote'
import type { Database } from '../../db/tables'
import { discountOf, refusalOf } from '../discounts/rules'
import { countOwnUses } from '../discounts/uses'
import { type Discount, quote } from '../pricing/quote'
import { readSetting } from '../settings/stored-settings'
import { type CartItem, isPurchasable } from './items'

/** The buyer's details, which are known at checkout but not yet in the cart. */
type Buyer = QuoteRequest & { email?: string }

async function checkDiscountCode(
  db: Database,
  shopperId: number,
  items: CartItem[],
  email: string | undefined,
): Promise<{ code: AppliedCode, discount: Discount | null } | null> {
  const row = await db.selectFrom('shoppers')
    .innerJoin('discount_codes', 'discount_codes.id', 'shoppers.discount_code_id')
    .leftJoin('users', 'users.id', 'shoppers.user_id')
    .selectAll('discount_codes').select(['user_id', 'email']).where('shoppers.id', '=', shopperId).executeTakeFirst()
  if (!row) return null

  const refusal = refusalOf(row, {
    now: Date.now(),
    subtotal: quote(items, null).subtotal,
    currency: await readSetting(db, 'currency'),
    ownUses: await countOwnUses(db, row.id, { userId: row.user_id, email: email ?? row.email }),
  })
  return {
    code: { code: row.code, freeShipping: row.kind === 'free_shipping', refusal },
    discount: refusal ? null : discountOf(row),
  }
}

/** Loads what the pure `quote` function needs. The cart, the checkout page and the order all get their prices here. */
export async function priceCart(db: Database, shopperId: number, items: CartItem[], buyer?: Buyer): Promise<Quote> {
  const onSale = items.filter(isPurchasable)
  const checked = await checkDiscountCode(db, shopperId, onSale, buyer?.email)
  const delivery = buyer && { ...buyer, shipping: await readSetting(db, 'shipping'), tax: await readSetting(db, 'tax') }
  return { ...quote(onSale, checked?.discount ?? null, delivery), code: checked?.code ?? null }
}
