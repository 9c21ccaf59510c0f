import type { Variant as Offer } from './types/catalog'

interface Priced {
  price: number | null
  available: boolean
}

/**
 * The variants that decide a product's "from" price, cheapest first: those that can be bought, or all with a price if
 * it is sold out. The product card and the price filter both use these.
 */
export function pricedVariants<Variant extends Priced>(variants: Variant[]): Variant[] {
  const soldOut = !variants.some(variant => variant.available)
  return variants.filter(variant => variant.price !== null && (variant.available || soldOut))
    .sort((a, b) => Number(a.price) - Number(b.price))
}

/** The price to strike through, if any. In the EU, a sale may claim to be a reduction only from the prior price. */
export function reducedFrom(offer: Pick<Offer, 'price' | 'compareAtPrice' | 'priorPrice'>): number | null {
  const was = offer.priorPrice ?? offer.compareAtPrice
  return was && was > (offer.price ?? was) ? was : null
}
