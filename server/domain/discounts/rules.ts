import type { Selectable } from 'kysely'
import type { Tables } from '../../db/tables'
import { t } from '../../language'
import { moneyInMessage } from '../../message-locale'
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
  const named = { code: code.code }
  if (code.starts_at !== null && now < code.starts_at) return t('{code} is not valid yet.', named)
  if (code.ends_at !== null && now >= code.ends_at) return t('{code} has expired.', named)
  if (code.max_uses !== null && code.uses >= code.max_uses) return t('{code} has been used up.', named)
  if (code.max_uses_each !== null && ownUses >= code.max_uses_each) return t('You have used {code} already.', named)
  if (subtotal >= code.minimum_spend) return null
  return t('{code} is for orders from {minimum}. Add {missing} more.', {
    ...named,
    minimum: moneyInMessage(code.minimum_spend, currency),
    missing: moneyInMessage(code.minimum_spend - subtotal, currency),
  })
}

export function discountOf({ kind, value }: DiscountCode): Discount {
  if (kind === 'percent') return { kind, percent: value / 100 }
  return kind === 'amount' ? { kind, amount: value } : { kind }
}
