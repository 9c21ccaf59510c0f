export interface Totals {
  subtotal: number
  discount: number
  shipping: number
  tax: number
  /** Whether `tax` is already inside the other amounts, rather than added to them. */
  taxIncluded: boolean
  total: number
}

export interface ShippingOffer {
  id: string
  name: string
  price: number
}

export interface AppliedCode {
  code: string
  freeShipping: boolean
  /** Why the code does not apply at the moment. Null if it applies. */
  refusal: string | null
}

export interface Quote extends Totals {
  lines: { variantId: number, total: number, discount: number, tax: number }[]
  /** Empty where nothing needs shipping. */
  shippingMethods: ShippingOffer[]
  shippingMethod: ShippingOffer | null
  code: AppliedCode | null
}
