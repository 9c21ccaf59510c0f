import type { Product, Variant } from '#shared/types/catalog'

/** The variant with the id from the URL, or else the first that can be bought. */
export function chosenVariant({ variants }: Product, id: unknown): Variant | undefined {
  return variants.find(variant => String(variant.id) === id)
    ?? variants.find(variant => variant.available)
    ?? variants[0]
}

/** The variant with this option value that keeps most of the other options. Not every combination exists. */
export function nearestVariant(product: Product, current: Variant, name: string, value: string): Variant {
  const closeness = (variant: Variant): number =>
    product.options.filter(option => variant.options[option.name] === current.options[option.name]).length
    + (variant.available ? 0.5 : 0)
  const candidates = product.variants.filter(variant => variant.options[name] === value)
  return candidates.sort((a, b) => closeness(b) - closeness(a))[0] ?? current
}
