import { ShopError } from '#shared/errors'
import { thumbnailUrl } from '#shared/media'
import type { Picture, Product, ProductOption, Variant } from '#shared/types/catalog'
import { parseList } from '../../db/json'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { excerptOf } from './description'
import { PRICE_COLUMNS, pricesNow, toPicture, unitPricingOf } from './display'
import { gtinOf } from './gtin'
import { relatedProducts } from './related'
import { isAvailable, stockLeft } from './stock'
import { swatchesOf } from './swatches'
import { translateProduct } from './translate-product'

function toOption(name: string, variants: Variant[], pictures: Picture[]): ProductOption {
  const values = [...new Set(variants.map(({ options }) => options[name] ?? ''))]
  const swatches = swatchesOf(name, values, (value) => {
    const pictured = variants.find(variant => variant.options[name] === value && variant.picture !== null)
    const url = pictures[pictured?.picture ?? -1]?.url
    return url ? thumbnailUrl(url) : undefined
  })
  return { name, values, ...swatches && { swatches } }
}

/** With `preview`, it also finds a draft or an archived product. */
export async function findProduct(db: Database, slug: string, { preview = false } = {}): Promise<Product> {
  const product = await db.selectFrom('products')
    .select(['id', 'title', 'brand', 'description_html', 'option_names', 'seo_title', 'seo_description'])
    .select(['status', 'maker', 'safety']).where('slug', '=', slug).executeTakeFirst()
  const hidden = product?.status !== 'active'
  if (!product || (hidden && !preview)) throw new ShopError('NOT_FOUND', t('We have no such product.'))

  const [rows, images, categories] = await Promise.all([
    db.selectFrom('variants')
      .select(['id', 'sku', 'barcode', 'option_values', 'contents', 'stock', 'backorder', 'image_id', ...PRICE_COLUMNS])
      .where('product_id', '=', product.id).where('removed', '=', 0).orderBy('position').execute(),
    db.selectFrom('images').selectAll().where('product_id', '=', product.id).orderBy('position').execute(),
    db.selectFrom('product_categories').innerJoin('categories', 'categories.id', 'category_id')
      .select(['id', 'slug', 'name']).where('product_id', '=', product.id).orderBy('categories.id').execute(),
  ])

  const names = parseList(product.option_names)
  // Pictures that cannot be shown are left out, so that the gallery does not fill with placeholders.
  const shown = images.filter(image => toPicture(image).url)
  const variants = rows.map((row): Variant => {
    const values = parseList(row.option_values)
    const picture = shown.findIndex(image => image.id === row.image_id)
    const gtin = gtinOf(row.barcode)
    const prices = pricesNow(row)
    return {
      id: row.id,
      sku: row.sku,
      ...gtin && { gtin },
      options: Object.fromEntries(names.map((name, index) => [name, values[index] ?? ''])),
      ...prices,
      ...unitPricingOf(prices.price, row.contents),
      available: isAvailable(row),
      stockLeft: stockLeft(row),
      picture: picture < 0 ? null : picture,
    }
  })
  const pictures = shown.map(toPicture)

  return translateProduct(db, product.id, {
    slug,
    title: product.title,
    brand: product.brand,
    descriptionHtml: product.description_html,
    seo: {
      title: product.seo_title || product.title,
      description: product.seo_description || excerptOf(product.description_html) || product.title,
    },
    categories: categories.map(({ slug, name }) => ({ slug, name })),
    options: names.map(name => toOption(name, variants, pictures)),
    pictures,
    variants,
    related: await relatedProducts(db, product.id, categories.at(-1)?.id),
    ...product.maker && { maker: product.maker },
    ...product.safety && { safety: product.safety },
    ...hidden && { hidden },
  })
}
