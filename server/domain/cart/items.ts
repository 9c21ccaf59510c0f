import type { LineProblem } from '#shared/types/cart'
import type { Picture } from '#shared/types/catalog'
import { parseList } from '../../db/json'
import type { Database } from '../../db/tables'
import { parsePicture, toPicture } from '../catalog/display'
import { sellable } from '../catalog/stock'
import type { PricedLine } from '../pricing/quote'

/** A cart line with the current price, stock and other details of its variant. */
export interface CartItem extends PricedLine {
  productId: number
  slug: string
  title: string
  variantTitle: string
  sku: string
  picture: Picture | null
  /** How many could be sold now. */
  sellable: number
  stockCounted: boolean
  capped: boolean
  problem: LineProblem | null
}

function problemOf(forSale: boolean, quantity: number, left: number): LineProblem | null {
  if (!forSale) return 'removed'
  if (left === 0) return 'sold_out'
  return left < quantity ? 'short' : null
}

export async function loadCartItems(db: Database, shopperId: number): Promise<CartItem[]> {
  const rows = await db.selectFrom('cart_lines')
    .innerJoin('variants', 'variants.id', 'cart_lines.variant_id')
    .innerJoin('products', 'products.id', 'variants.product_id')
    .leftJoin('listings', 'listings.product_id', 'products.id')
    .leftJoin('images', 'images.id', 'variants.image_id')
    .select([
      'variant_id', 'quantity', 'capped', 'variants.product_id', 'option_values', 'sku', 'variants.price', 'stock',
      'backorder', 'removed', 'products.slug', 'products.title', 'status', 'listings.picture as cover', 'source', 'alt',
      'media', 'grams', 'taxable', 'requires_shipping',
    ])
    .where('shopper_id', '=', shopperId).orderBy('cart_lines.id').execute()

  return rows.map((row) => {
    const forSale = row.status === 'active' && !row.removed && row.price !== null
    const own = toPicture({ source: row.source ?? '', media: row.media, alt: row.alt ?? '' })
    return {
      variantId: row.variant_id,
      productId: row.product_id,
      slug: row.slug,
      title: row.title,
      variantTitle: parseList(row.option_values).join(' / '),
      sku: row.sku,
      picture: own.url ? own : parsePicture(row.cover),
      quantity: row.quantity,
      unitPrice: row.price ?? 0,
      grams: row.grams,
      taxable: Boolean(row.taxable),
      requiresShipping: Boolean(row.requires_shipping),
      sellable: forSale ? sellable(row) : 0,
      stockCounted: row.stock !== null,
      capped: Boolean(row.capped),
      problem: problemOf(forSale, row.quantity, sellable(row)),
    }
  })
}

/** Checkout orders the items that pass this test, and leaves the rest in the cart. */
export function isPurchasable(item: CartItem): boolean {
  return item.sellable > 0
}
