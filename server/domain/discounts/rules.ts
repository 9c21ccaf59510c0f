import type { Selectable } from 'kysely'
import { formatMoney } from '#shared/money'
import type { Tables } from '../../db/tables'
import type { Discount } from '../pricing/quote'

export type DiscountCode = Selectable<Tables['discount_codes']>

export interface Attempt {
  now: number
  subtotal: number
  currency: string
  /** How often this customer has used the code already. */
  ownUses: number
}

/** Why the code cannot be used, as a message for the shopper. Null if it can be used. */
export function refusalOf(code: DiscountCode, { now, subtotal, currency, ownUses }: Attempt): string | null {
  if (code.starts_at !== null && now < code.starts_at) return `${code.code} is not valid yet.`
  if (code.ends_at !== null && now >= code.ends_at) return `${code.code} has expired.`
  if (code.max_uses !== null && code.uses >= code.max_uses) return `${code.code} has been used up.`
  if (code.max_uses_each !== null && ownUses >= code.max_uses_each) return `You have used ${code.code} already.`
  if (subtotal >= code.minimum_spend) return null
  const money = (amount: number): string => formatMoney(amount, currency, 'en')
  const missing = code.minimum_spend - subtotal
  return `${code.code} is for orders from ${money(code.minimum_spend)}. Add ${money(missing)} more.`
}

export function discountOf({ kind, value }: DiscountCode): Discount {
  if (kind === 'percent') return { kind, percent: value / 100 }
  return kind === 'amount' ? { kind, amount: value } : { kind }
}
