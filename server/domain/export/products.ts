import { toIso } from '#shared/days'
import { parseList } from '../../db/json'
import { readInBatches } from '../../db/keyset'
import type { Database } from '../../db/tables'
import { type Category, withAncestors, loadCategories } from '../import/categories'
import { joinList, joinPaths } from '../import/cells'
import { loadProducts, type StoredProduct, type VariantRecord } from '../import/stored'
import { publicImageUrl } from '../media/sources'
import { readSetting } from '../settings/stored-settings'
import { amountCell, BYTE_ORDER_MARK, type Cell, csvRow } from './csv'

type Cells = Record<string, Cell>

/** A few milliseconds of work, which is how long a shopper's request may have to wait. */
const BATCH_SIZE = 10

const yesOrNo = (flag: number | boolean): string => flag ? 'TRUE' : 'FALSE'

function headersFor(optionCount: number): string[] {
  return [
    'Handle', 'Title', 'Body (HTML)', 'Vendor', 'Type', 'Tags', 'Published',
    ...Array.from({ length: optionCount }, (_, index) => [`Option${index + 1} Name`, `Option${index + 1} Value`])
      .flat(),
    'Variant SKU', 'Variant Grams', 'Variant Inventory Tracker', 'Variant Inventory Qty', 'Variant Inventory Policy',
    'Variant Fulfillment Service', 'Variant Price', 'Variant Compare At Price', 'Variant Requires Shipping',
    'Variant Taxable', 'Variant Barcode', 'Image Src', 'Image Position', 'Image Alt Text', 'SEO Title',
    'SEO Description', 'Variant Image', 'Cost per item', 'Status', 'Categories',
    'Unpriced Inventory Qty', 'Unpriced Inventory Policy', 'Tax class', 'Contents', 'Maker details',
    'Safety information', 'Dated sale price', 'Dated sale starts', 'Dated sale ends',
  ]
}

function optionCells(part: 'Name' | 'Value', json: string, placeholder: string): Cells {
  const texts = parseList(json)
  const filled = texts.length ? texts : [placeholder]
  return Object.fromEntries(filled.map((text, index) => [`Option${index + 1} ${part}`, text]))
}

function productCells({ record, categorySlugs }: StoredProduct, categories: Map<string, Category>): Cells {
  const linked = categorySlugs.toSorted().flatMap(slug => categories.get(slug) ?? [])
  const lowest = linked.filter(category => !linked.some(other => other.parent === category))
  return {
    ...optionCells('Name', record.option_names, 'Title'),
    'Title': record.title,
    'Body (HTML)': record.description_html,
    'Vendor': record.brand,
    'Type': record.type,
    'Tags': joinList(parseList(record.tags)),
    'Published': yesOrNo(record.status === 'active'),
    'SEO Title': record.seo_title,
    'SEO Description': record.seo_description,
    'Status': record.status,
    'Tax class': record.tax_class,
    'Maker details': record.maker,
    'Safety information': record.safety,
    'Categories': joinPaths(lowest.map(category => withAncestors(category).map(({ name }) => name))),
  }
}

/**
 * Shopify reads a blank price as zero. So a variant without a price is written as sold out, and its real stock goes in
 * our own "Unpriced" columns.
 */
function stockCells({ price, stock, backorder }: VariantRecord): Cells {
  const policy = backorder ? 'continue' : 'deny'
  const forSale = price !== null
  return {
    'Variant Inventory Tracker': forSale && stock === null ? '' : 'shopify',
    'Variant Inventory Qty': forSale ? stock : 0,
    'Variant Inventory Policy': forSale ? policy : 'deny',
    ...!forSale && { 'Unpriced Inventory Qty': stock, 'Unpriced Inventory Policy': policy },
  }
}

function variantCells(variant: VariantRecord, currency: string, addresses: Map<string, string>): Cells {
  return {
    ...optionCells('Value', variant.option_values, 'Default Title'),
    ...stockCells(variant),
    'Variant SKU': { code: variant.sku },
    'Variant Grams': variant.grams,
    'Variant Fulfillment Service': 'manual',
    'Variant Price': amountCell(variant.price, currency),
    'Variant Compare At Price': amountCell(variant.compare_at_price, currency),
    'Variant Requires Shipping': yesOrNo(variant.requires_shipping),
    'Variant Taxable': yesOrNo(variant.taxable),
    'Variant Barcode': { code: variant.barcode },
    'Variant Image': variant.image && addresses.get(variant.image),
    'Contents': variant.contents,
    'Dated sale price': amountCell(variant.sale_price, currency),
    'Dated sale starts': toIso(variant.sale_starts_at),
    'Dated sale ends': toIso(variant.sale_ends_at),
    'Cost per item': amountCell(variant.cost, currency),
  }
}

/** As in Shopify, the first row has the product, and each row has the next variant and the next image. */
function rowsOf(product: StoredProduct, categories: Map<string, Category>, currency: string, siteUrl: string): Cells[] {
  const addresses = new Map(product.images.map(({ source, media = null }) =>
    [source, publicImageUrl({ source, media }, siteUrl)]))
  const variants = product.variants.filter(variant => !variant.removed)
  return Array.from({ length: Math.max(variants.length, product.images.length, 1) }, (_, index) => {
    const [variant, image] = [variants[index], product.images[index]]
    return {
      ...index === 0 && productCells(product, categories),
      ...variant && variantCells(variant, currency, addresses),
      ...image && {
        'Image Src': addresses.get(image.source),
        'Image Position': index + 1,
        'Image Alt Text': image.alt,
      },
    }
  })
}

/** Shopify's file has three. */
async function countOptionColumns(db: Database): Promise<number> {
  const next = db.selectFrom('products').select(['id', 'option_names']).orderBy('id').limit(1000)
  let most = 3
  for await (const products of readInBatches(after => next.where('id', '>', after).execute(), row => row.id)) {
    most = Math.max(most, ...products.map(product => parseList(product.option_names).length))
  }
  return most
}

/** Streams the catalogue as a Shopify product CSV. */
export async function* exportProducts(db: Database, siteUrl: string): AsyncGenerator<string> {
  const currency = await readSetting(db, 'currency')
  const categories = new Map([...(await loadCategories(db)).values()].map(category => [category.slug, category]))
  const headers = headersFor(await countOptionColumns(db))
  yield BYTE_ORDER_MARK + csvRow(headers)

  const next = db.selectFrom('products').select(['id', 'slug']).orderBy('id').limit(BATCH_SIZE)
  for await (const products of readInBatches(after => next.where('id', '>', after).execute(), row => row.id)) {
    const slugs = products.map(product => product.slug)
    const stored = await loadProducts(db, slugs)
    yield slugs.flatMap((slug) => {
      const product = stored.get(slug)
      if (!product) return []
      return rowsOf(product, categories, currency, siteUrl).map((row): Cells => ({ ...row, Handle: slug }))
    }).map(row => csvRow(headers.map(header => row[header]))).join('')
  }
}
