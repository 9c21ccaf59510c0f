import type { FormValues } from '#shared/forms'
import type { QuoteRequest } from '#shared/schemas/checkout'

/** The fields of an order form that its price depends on. */
export function quoteRequestOf(values: FormValues): QuoteRequest {
  const field = (name: string): string => values[name] ?? ''
  return {
    address: {
      country: field('address.country'),
      region: field('address.region'),
      postalCode: field('address.postalCode'),
    },
    shippingMethod: field('shippingMethod'),
  }
}
