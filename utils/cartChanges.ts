import type { CartLine } from '#shared/types/cart'
import type { Product, Variant } from '#shared/types/catalog'

/** A change that the server has not confirmed yet. An addition has a line to show until it does. */
export interface CartChange {
  variantId: number
  quantity: number
  added?: CartLine
}

/** The change that adds a variant to the cart. */
export function additionOf(product: Product, variant: Variant, quantity: number): CartChange {
  const added: CartLine = {
    variantId: variant.id,
    slug: product.slug,
    title: product.title,
    lang: product.lang,
    variantTitle: Object.values(variant.options).join(' / '),
    picture: product.pictures[variant.picture ?? 0] ?? null,
    quantity: 0,
    unitPrice: variant.price ?? 0,
    total: 0,
    problem: null,
    notice: null,
  }
  return { variantId: variant.id, quantity, added }
}

/** The optimistic update: the lines as they will be if the server accepts the change. */
export function applyChange(lines: CartLine[], change: CartChange): CartLine[] {
  const isNew = !lines.some(line => line.variantId === change.variantId)
  return (change.added && isNew ? [...lines, change.added] : lines).flatMap((line) => {
    if (line.variantId !== change.variantId) return line
    const quantity = change.added ? line.quantity + change.quantity : change.quantity
    const leftOut = line.problem === 'removed' || line.problem === 'sold_out'
    return quantity ? { ...line, quantity, total: leftOut ? 0 : quantity * line.unitPrice } : []
  })
}
