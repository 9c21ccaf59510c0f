interface Priced {
  price: number | null
  available: boolean
}

/**
 * The variants whose prices stand for a product, cheapest first: those that can be bought, or all that have a price
 * once it is sold out. The card and the price filter both go by these.
 */
export function pricedVariants<Variant extends Priced>(variants: Variant[]): Variant[] {
  const soldOut = !variants.some(variant => variant.available)
  return variants.filter(variant => variant.price !== null && (variant.available || soldOut))
    .sort((a, b) => Number(a.price) - Number(b.price))
}
