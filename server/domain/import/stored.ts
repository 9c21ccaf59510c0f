import { batches, groupBy } from '../../db/batches'
import type { Database, Flag } from '../../db/tables'
import { lockRows } from '../../db/transactions'
import type { ProductFields, VariantFields } from './drafts'

export type ProductRecord = ProductFields & { option_names: string }
export type VariantRecord = VariantFields & { option_values: string, position: number, removed: Flag }

export interface ImageRecord {
  /** Undefined until it is stored. */
  id?: number
  source: string
  /** The stored picture, once there is one. */
  media?: string | null
  alt: string
  position: number
}

/** A stored product, with only the fields that an import can change. */
export interface StoredProduct {
  record: ProductRecord
  categorySlugs: string[]
  images: ImageRecord[]
  variants: VariantRecord[]
}

export const PRODUCT_COLUMNS = [
  'title', 'description_html', 'brand', 'type', 'tags', 'option_names', 'seo_title', 'seo_description', 'status',
  'tax_class', 'maker', 'safety',
] as const

export const VARIANT_COLUMNS = [
  'position', 'sku', 'barcode', 'price', 'compare_at_price', 'cost', 'stock', 'backorder', 'grams', 'taxable',
  'requires_shipping', 'removed', 'sale_price', 'sale_starts_at', 'sale_ends_at', 'contents',
] as const

/** Locks all products at once, because locks taken batch by batch could deadlock with a checkout. */
export async function lockProducts(trx: Database, slugs: string[]): Promise<void> {
  const ids: number[] = []
  for (const batch of batches(slugs)) {
    const found = await trx.selectFrom('products').select('id').where('slug', 'in', batch).execute()
    ids.push(...found.map(product => product.id))
  }
  await lockRows(trx, 'products', ids)
}

/** How many variants the shop's largest product has. */
export async function mostVariantsStored(db: Database): Promise<number> {
  const largest = await db.selectFrom('variants').select(({ fn }) => fn.countAll<number>().as('variants'))
    .where('removed', '=', 0).groupBy('product_id').orderBy('variants', 'desc').limit(1).executeTakeFirst()
  return largest?.variants ?? 0
}

/** Loads the stored products for one batch of slugs, by slug. */
export async function loadProducts(trx: Database, slugs: string[]): Promise<Map<string, StoredProduct>> {
  const products = await trx.selectFrom('products').select(['id', 'slug', ...PRODUCT_COLUMNS])
    .where('slug', 'in', slugs).execute()
  const ids = products.map(product => product.id)
  if (!ids.length) return new Map()

  const categories = await trx.selectFrom('product_categories').innerJoin('categories', 'id', 'category_id')
    .select(['product_id', 'slug']).where('product_id', 'in', ids).execute()
  const images = await trx.selectFrom('images').select(['id', 'product_id', 'source', 'media', 'alt', 'position'])
    .where('product_id', 'in', ids).orderBy('position').execute()
  const variants = await trx.selectFrom('variants').select(['product_id', 'option_values', ...VARIANT_COLUMNS])
    .select(eb => eb.selectFrom('images').select('source').whereRef('images.id', '=', 'image_id').as('image'))
    .where('product_id', 'in', ids).orderBy('position').execute()
  const categoriesOf = groupBy(categories, category => category.product_id)
  const imagesOf = groupBy(images, image => image.product_id)
  const variantsOf = groupBy(variants, variant => variant.product_id)

  return new Map(products.map(({ id, slug, ...record }) => [slug, {
    record,
    categorySlugs: categoriesOf.get(id)?.map(category => category.slug) ?? [],
    images: imagesOf.get(id) ?? [],
    variants: variantsOf.get(id) ?? [],
  }]))
}
