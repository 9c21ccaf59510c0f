import type { QuoteRequest } from '#shared/schemas/checkout'
import type { AppliedCode, Quote } from '#shared/types/quote'
import type { Database } from '../../db/tables'
import { discountOf, refusalOf } from '../discounts/rules'
import { countOwnUses } from '../discounts/uses'
import { type Discount, quote } from '../pricing/quote'
import { readSetting } from '../settings/stored-settings'
import { type CartItem, isPurchasable } from './items'

/** What checkout knows, and the cart does not yet. */
type Buyer = QuoteRequest & { email?: string }

async function judgeCode(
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

/** Gathers what the pure `quote` needs. The cart, the checkout page and the order all price through this. */
export async function priceCart(db: Database, shopperId: number, items: CartItem[], buyer?: Buyer): Promise<Quote> {
  const onSale = items.filter(isPurchasable)
  const judged = await judgeCode(db, shopperId, onSale, buyer?.email)
  const delivery = buyer && { ...buyer, shipping: await readSetting(db, 'shipping'), tax: await readSetting(db, 'tax') }
  return { ...quote(onSale, judged?.discount ?? null, delivery), code: judged?.code ?? null }
}
