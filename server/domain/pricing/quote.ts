import type { Destination } from '#shared/schemas/address'
import type { ShippingRules, TaxRules } from '#shared/schemas/rates'
import type { Quote } from '#shared/types/quote'
import { apportion, percentOf, percentWithin, sum } from './rounding'
import { shippingOffers } from './shipping'
import { taxRateFor } from './tax'

export interface PricedLine {
  variantId: number
  unitPrice: number
  quantity: number
  grams: number
  taxable: boolean
  requiresShipping: boolean
}

export type Discount =
  | { kind: 'percent', percent: number }
  | { kind: 'amount', amount: number }
  | { kind: 'free_shipping' }

export interface Delivery {
  address: Destination
  /** If this is blank or not available, the first available method is used. */
  shippingMethod: string
  shipping: ShippingRules
  tax: TaxRules
}

function amountOff(subtotal: number, discount: Discount | null): number {
  if (discount?.kind === 'percent') return percentOf(subtotal, discount.percent)
  return discount?.kind === 'amount' ? Math.min(discount.amount, subtotal) : 0
}

/**
 * Every amount that the shop shows or charges comes from here. The cart has no address yet, and gives no `delivery`.
 * A discount is rounded once, on the subtotal, and then shared out. Tax is rounded once for each line.
 */
export function quote(lines: PricedLine[], discount: Discount | null, delivery?: Delivery): Omit<Quote, 'code'> {
  const totals = lines.map(line => line.unitPrice * line.quantity)
  const subtotal = sum(totals)
  const off = amountOff(subtotal, discount)
  const shares = apportion(off, totals)

  const shipped = lines.filter(line => line.requiresShipping)
  const grams = sum(shipped.map(line => line.grams * line.quantity))
  const offers = delivery && shipped.length
    ? shippingOffers(delivery.shipping, { country: delivery.address.country, grams, value: subtotal - off })
    : []
  const shippingMethods = discount?.kind === 'free_shipping' ? offers.map(offer => ({ ...offer, price: 0 })) : offers
  const shippingMethod = shippingMethods.find(offer => offer.id === delivery?.shippingMethod)
    ?? shippingMethods[0] ?? null
  const shipping = shippingMethod?.price ?? 0

  const rate = delivery && taxRateFor(delivery.tax, delivery.address)
  const taxIncluded = delivery?.tax.pricesIncludeTax ?? false
  const taxOn = (amount: number): number => (taxIncluded ? percentWithin : percentOf)(amount, rate?.percent ?? 0)
  const quoted = lines.map(({ variantId, unitPrice, quantity, taxable }, index) => {
    const [total, share] = [unitPrice * quantity, shares[index] ?? 0]
    return { variantId, total, discount: share, tax: taxable ? taxOn(total - share) : 0 }
  })
  const tax = sum(quoted.map(line => line.tax)) + (rate?.onShipping ? taxOn(shipping) : 0)

  const total = subtotal - off + shipping + (taxIncluded ? 0 : tax)
  return { subtotal, discount: off, shipping, tax, taxIncluded, total, lines: quoted, shippingMethods, shippingMethod }
}
