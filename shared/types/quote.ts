import type { Pickup } from '../schemas/rates'
import type { MayFallBack } from './catalog'

/** All that is taxed at one rate. */
export interface TaxAtRate {
  percent: number
  /** Without the tax. */
  net: number
  tax: number
}

export interface Totals {
  subtotal: number
  discount: number
  shipping: number
  tax: number
  /** Whether `tax` is already inside the other amounts, rather than added to them. */
  taxIncluded: boolean
  total: number
  /** Lowest rate first, with what is not taxed at 0. Their `net` and `tax` add up to the total. */
  taxes?: TaxAtRate[]
}

export interface ShippingOffer extends MayFallBack {
  id: string
  name: string
  price: number
  /** Set if the buyer collects the order. */
  pickup?: Pickup
}

export interface AppliedCode {
  code: string
  freeShipping: boolean
  /** Why the code does not apply at the moment. Null if it applies. */
  refusal: string | null
}

export interface QuotedLine {
  variantId: number
  /** Below the catalogue's price where the shop takes its own tax out. */
  unitPrice: number
  total: number
  discount: number
  taxPercent: number
  tax: number
}

export interface Quote extends Totals {
  taxes: TaxAtRate[]
  lines: QuotedLine[]
  shippingTaxPercent: number
  /** Empty where nothing needs shipping. */
  shippingMethods: ShippingOffer[]
  shippingMethod: ShippingOffer | null
  code: AppliedCode | null
}
