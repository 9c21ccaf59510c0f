import type { Destination } from '#shared/schemas/address'
import type { ShippingRules, TaxRules } from '#shared/schemas/rates'
import type { Quote, ShippingOffer } from '#shared/types/quote'
import { apportion, percentOf, percentWithin, sum, withoutPercent } from './rounding'
import { shippingOffers } from './shipping'
import { homeOf, lacksRegion, type RateOfClass, ratesAt, sumByRate } from './tax'

export interface PricedLine {
  variantId: number
  unitPrice: number
  quantity: number
  grams: number
  taxable: boolean
  /** Blank is standard. */
  taxClass?: string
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

function percentFor({ taxable, taxClass }: PricedLine, rateOf: RateOfClass | undefined): number {
  return taxable ? rateOf?.(taxClass)?.percent ?? 0 : 0
}

/** The rates that come out of the price of an item that is not taxed where it goes. Undefined if none do. */
function ratesToTakeOut(rules: TaxRules): RateOfClass | undefined {
  const home = homeOf(rules)
  return home && rules.pricesIncludeTax && rules.netAbroad ? ratesAt(rules, home) : undefined
}

function offersFor(lines: PricedLine[], value: number, discount: Discount | null, delivery: Delivery): ShippingOffer[] {
  const shipped = lines.filter(line => line.requiresShipping)
  if (!shipped.length) return []
  const grams = sum(shipped.map(line => line.grams * line.quantity))
  const offers = shippingOffers(delivery.shipping, { country: delivery.address.country, grams, value })
  return discount?.kind === 'free_shipping' ? offers.map(offer => ({ ...offer, price: 0 })) : offers
}

const NO_TAX: TaxRules = { pricesIncludeTax: false, rates: [] }
const NOWHERE: Destination = { country: '', region: '' }

function quoteTaxedAt(
  place: Destination,
  lines: PricedLine[],
  discount: Discount | null,
  delivery?: Delivery,
): Omit<Quote, 'code'> {
  const rules = delivery?.tax ?? NO_TAX
  const taxIncluded = rules.pricesIncludeTax
  const taxOn = taxIncluded ? percentWithin : percentOf
  const [rateOf, homeRateOf] = [ratesAt(rules, place), ratesToTakeOut(rules)]

  const priced = lines.map((line) => {
    const taxPercent = percentFor(line, rateOf)
    const unitPrice = taxPercent ? line.unitPrice : withoutPercent(line.unitPrice, percentFor(line, homeRateOf))
    return { variantId: line.variantId, unitPrice, total: unitPrice * line.quantity, taxPercent }
  })
  const subtotal = sum(priced.map(line => line.total))
  const off = amountOff(subtotal, discount)
  const shares = apportion(off, priced.map(line => line.total))
  const quoted = priced.map((line, index) => {
    const share = shares[index] ?? 0
    return { ...line, discount: share, tax: taxOn(line.total - share, line.taxPercent) }
  })

  const shippingMethods = delivery ? offersFor(lines, subtotal - off, discount, delivery) : []
  const shippingMethod = shippingMethods.find(offer => offer.id === delivery?.shippingMethod)
    ?? shippingMethods[0] ?? null
  const shipping = shippingMethod?.price ?? 0
  const standard = rateOf()
  const shippingTaxPercent = standard?.onShipping ? standard.percent : 0
  const fee = { total: shipping, discount: 0, taxPercent: shippingTaxPercent, tax: taxOn(shipping, shippingTaxPercent) }

  const charges = [...quoted, fee]
    .map(part => ({ ...part, amount: part.total - part.discount + (taxIncluded ? 0 : part.tax) }))
  return {
    subtotal,
    discount: off,
    shipping,
    tax: sum(charges.map(part => part.tax)),
    taxIncluded,
    total: sum(charges.map(part => part.amount)),
    taxes: sumByRate(charges),
    lines: quoted,
    shippingTaxPercent,
    shippingMethods,
    shippingMethod,
  }
}

/**
 * Every amount that the shop shows or charges comes from here. The cart has no address yet, and gives no `delivery`.
 * A discount is rounded once, on the subtotal, and then shared out. Tax is rounded once for each line.
 */
export function quote(lines: PricedLine[], discount: Discount | null, delivery?: Delivery): Omit<Quote, 'code'> {
  const atAddress = quoteTaxedAt(delivery?.address ?? NOWHERE, lines, discount, delivery)
  const home = delivery && homeOf(delivery.tax)
  const pickup = atAddress.shippingMethod?.pickup && atAddress.shippingMethod
  if (!home || !pickup) return atAddress
  // A pick-up is taxed where the shop is. If its region is needed and not known, a neighbour's is the best guess.
  if (home.country === delivery.address.country && lacksRegion(delivery.tax, home)) return atAddress
  return quoteTaxedAt(home, lines, discount, { ...delivery, shippingMethod: pickup.id })
}
