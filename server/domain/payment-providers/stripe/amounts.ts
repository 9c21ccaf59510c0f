import { decimalsOf } from '#shared/money'

// Currencies for which Stripe's decimals differ from ISO 4217: https://docs.stripe.com/currencies#special-cases
const STRIPE_DECIMALS: Record<string, number> = { ISK: 2, UGX: 2, MGA: 0 }

function shift(amount: number, places: number): number {
  return places < 0 ? amount / 10 ** -places : amount * 10 ** places
}

function extraDecimals(currency: string): number {
  return (STRIPE_DECIMALS[currency] ?? decimalsOf(currency)) - decimalsOf(currency)
}

/** Stripe takes only multiples of this many minor units. In a currency with three decimals, the last must be 0. */
export function stripeStep(currency: string): number | undefined {
  if (decimalsOf(currency) === 3) return 10
  return extraDecimals(currency) < 0 ? 10 ** -extraDecimals(currency) : undefined
}

/** Null where Stripe cannot take exactly this amount. It is never rounded. */
export function toStripeAmount(amount: number, currency: string): number | null {
  const shifted = shift(amount, extraDecimals(currency))
  return Number.isSafeInteger(shifted) && amount % (stripeStep(currency) ?? 1) === 0 ? shifted : null
}

export function fromStripeAmount(amount: number, currency: string): number {
  return shift(amount, -extraDecimals(currency))
}
