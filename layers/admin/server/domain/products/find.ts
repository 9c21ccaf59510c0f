import { parseList } from '#server/db/json'
import type { Database } from '#server/db/tables'
import { toPicture } from '#server/domain/catalog/display'
import { toIso } from '#shared/days'
import type { AdminProduct } from '#layers/admin/shared/products'
import { requireFound } from '../lists'
import { versioned } from '../versions'
import { toEditable } from './editable-description'

/** A one-line field would drop a line break, and join the words. */
function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ')
}

export async function findAdminProduct(db: Database, id: number): Promise<AdminProduct> {
  const stored = await db.selectFrom('products').selectAll().where('id', '=', id).executeTakeFirst()
  const product = requireFound(stored, 'product')
  const links = await db.selectFrom('product_categories').select('category_id')
    .where('product_id', '=', id).orderBy('category_id').execute()
  const images = await db.selectFrom('images').selectAll().where('product_id', '=', id).orderBy('position').execute()
  const rows = await db.selectFrom('variants').selectAll()
    .where('product_id', '=', id).where('removed', '=', 0).orderBy('position').execute()

  const details = {
    title: product.title,
    slug: product.slug,
    description: toEditable(product.description_html),
    brand: product.brand,
    type: product.type,
    taxClass: product.tax_class,
    maker: product.maker,
    safety: product.safety,
    tags: parseList(product.tags).join(', '),
    status: product.status,
    seoTitle: oneLine(product.seo_title),
    seoDescription: product.seo_description,
    categoryIds: links.map(link => link.category_id),
    options: parseList(product.option_names),
  }
  const variants = rows.map(row => ({
    id: row.id,
    values: parseList(row.option_values),
    sku: oneLine(row.sku),
    barcode: oneLine(row.barcode),
    price: row.price,
    compareAtPrice: row.compare_at_price,
    cost: row.cost,
    salePrice: row.sale_price,
    saleStartsAt: toIso(row.sale_starts_at),
    saleEndsAt: toIso(row.sale_ends_at),
    contents: row.contents,
    stock: row.stock,
    stockWas: row.stock,
    backorder: Boolean(row.backorder),
    grams: row.grams,
    taxable: Boolean(row.taxable),
    requiresShipping: Boolean(row.requires_shipping),
    image: images.find(image => image.id === row.image_id)?.source ?? '',
  }))
  // Neither a sale nor a finished download makes the form stale.
  const { version } = versioned({
    details,
    variants: variants.map(variant => ({ ...variant, stock: null, stockWas: null })),
    images: images.map(({ source, alt }) => ({ source, alt })),
  })
  return {
    ...details,
    id,
    variants,
    images: images.map(image => ({ source: image.source, alt: image.alt, picture: toPicture(image) })),
    version,
  }
}
