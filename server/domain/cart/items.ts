import type { Selectable, SelectQueryBuilder } from 'kysely'
import type { LineProblem } from '#shared/types/cart'
import type { MayFallBack, Picture } from '#shared/types/catalog'
import type { Units } from '#shared/types/order'
import { parseList } from '../../db/json'
import type { Database, Tables } from '../../db/tables'
import { parsePicture, pricesNow, toPicture } from '../catalog/display'
import { sellable } from '../catalog/stock'
import type { PricedLine } from '../pricing/quote'
import { loadOptionWording, type OptionValues } from '../translations/options'
import { loadTitles } from '../translations/records'
import { langOf, readsTranslations } from '../translations/wording'

/** A cart line with the current price, stock and other details of its variant. */
export interface CartItem extends PricedLine, MayFallBack {
  productId: number
  slug: string
  title: string
  variantTitle: string
  /** The two titles as the merchant wrote them, if those above are translations. */
  original?: { title: string, variantTitle: string }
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

type VariantRow = { cover: string | null, source: string | null, alt: string | null, media: string | null }
  & Pick<Selectable<Tables['products']>, 'slug' | 'title' | 'option_names' | 'status' | 'tax_class'>
  & Selectable<Tables['variants']>

function selectVariants(db: Database): SelectQueryBuilder<Tables, 'variants', VariantRow> {
  return db.selectFrom('variants')
    .innerJoin('products', 'products.id', 'variants.product_id')
    .leftJoin('listings', 'listings.product_id', 'products.id')
    .leftJoin('images', 'images.id', 'variants.image_id')
    .selectAll('variants')
    .select(['products.slug', 'products.title', 'option_names', 'status', 'tax_class'])
    .select(['listings.picture as cover', 'source', 'alt', 'media'])
}

function toItem(row: VariantRow, quantity: number, capped: boolean): CartItem {
  const forSale = row.status === 'active' && !row.removed && row.price !== null
  const own = toPicture({ source: row.source ?? '', media: row.media, alt: row.alt ?? '' })
  return {
    variantId: row.id,
    productId: row.product_id,
    slug: row.slug,
    title: row.title,
    variantTitle: parseList(row.option_values).join(' / '),
    sku: row.sku,
    picture: own.url ? own : parsePicture(row.cover),
    quantity,
    unitPrice: pricesNow(row).price ?? 0,
    grams: row.grams,
    taxable: Boolean(row.taxable),
    taxClass: row.tax_class,
    requiresShipping: Boolean(row.requires_shipping),
    sellable: forSale ? sellable(row) : 0,
    stockCounted: row.stock !== null,
    capped,
    problem: problemOf(forSale, quantity, sellable(row)),
  }
}

/** Returns `toItem` for the current language. */
async function loadItemMaker(db: Database, rows: VariantRow[]): Promise<typeof toItem> {
  if (!readsTranslations()) return toItem
  const choicesOf = (row: VariantRow): OptionValues[] =>
    parseList(row.option_values).map((value, at) => [parseList(row.option_names)[at] ?? '', [value]])
  const titleOf = await loadTitles(db, rows.map(row => row.product_id))
  const wording = await loadOptionWording(db, rows.flatMap(choicesOf))

  return (row, quantity, capped) => {
    const item = toItem(row, quantity, capped)
    const title = titleOf(row.product_id, row.title)
    const variantTitle = choicesOf(row).map(([name, [value = '']]) => wording.value(name, value).text).join(' / ')
    const original = { title: item.title, variantTitle: item.variantTitle }
    return { ...item, title: title.text, variantTitle, ...langOf(title), original }
  }
}

export async function loadCartItems(db: Database, shopperId: number): Promise<CartItem[]> {
  const rows = await selectVariants(db).innerJoin('cart_lines', 'cart_lines.variant_id', 'variants.id')
    .select(['quantity', 'capped']).where('shopper_id', '=', shopperId).orderBy('cart_lines.id').execute()
  const makeItem = await loadItemMaker(db, rows)
  return rows.map(row => makeItem(row, row.quantity, Boolean(row.capped)))
}

/** The same for lines that are in no cart. An unknown variant is left out. */
export async function loadItems(db: Database, lines: Units[]): Promise<CartItem[]> {
  if (!lines.length) return []
  const rows = await selectVariants(db).where('variants.id', 'in', lines.map(line => line.variantId)).execute()
  const makeItem = await loadItemMaker(db, rows)
  return lines.flatMap(({ variantId, quantity }) =>
    rows.filter(row => row.id === variantId).map(row => makeItem(row, quantity, false)))
}

/** Checkout orders the items that pass this test, and leaves the rest in the cart. */
export function isPurchasable(item: CartItem): boolean {
  return item.sellable > 0
}
