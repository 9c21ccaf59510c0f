import type { ProductStatus } from '../../../db/tables'
import { t } from '../../../language'
import { sanitizeDescription, sanitizeExportedHtml } from '../../catalog/description'
import { splitPaths } from '../cells'
import type { ImageDraft, ProductDraft, ProductFields } from '../drafts'
import { readDescription, readTags, readTaxClass } from '../fields'
import { type Findings, quoted } from '../report'
import type { ShopifyRow } from './columns'
import { describesVariant, type Option, readOptions, readVariant } from './variants'

function readStatus(row: ShopifyRow): ProductStatus | undefined {
  const status = row.text('status')?.toLowerCase()
  const published = row.flag('published', 1)
  if (status === 'draft' || status === 'archived') return status
  if (status === 'unlisted') {
    row.warn(t('An unlisted product was taken as a draft, which shoppers cannot see.'))
    return 'draft'
  }
  if (status && status !== 'active') {
    throw row.bad('status', t('{value} is not "active", "draft" or "archived".', { value: quoted(status) }))
  }
  // Blank cells must not publish a product that the merchant has hidden.
  if (!status && !row.text('published')) return undefined
  return published === 0 ? 'draft' : 'active'
}

/** Whether Shopify wrote this file. A hand-typed sheet with handles is read as this format too. */
function isExported(row: ShopifyRow): boolean {
  return /html/i.test(row.header('description') ?? '')
    || /url/i.test(row.header('handle') ?? '')
    || row.fields.includes('option1value')
}

function readFields(row: ShopifyRow): Partial<ProductFields> {
  if (row.flag('giftCard', 0)) {
    row.warn(t('A gift card was taken as an ordinary product: the shop issues no gift codes.'))
  }
  return {
    title: row.line('title') || undefined,
    description_html: readDescription(
      row,
      ['description'],
      isExported(row) ? sanitizeExportedHtml : sanitizeDescription,
    ),
    brand: row.line('vendor'),
    type: row.line('type'),
    tags: readTags(row.line('tags')),
    seo_title: row.text('seoTitle'),
    seo_description: row.text('seoDescription'),
    status: readStatus(row),
    tax_class: readTaxClass(row, 'taxClass'),
    maker: row.text('maker'),
    safety: row.text('safety'),
  }
}

function readCategories(row: ShopifyRow): Pick<ProductDraft, 'categories' | 'fallbackCategory'> {
  const [listed, type] = [row.line('categories'), row.line('type')]
  if (listed !== undefined) return { categories: splitPaths(listed), fallbackCategory: undefined }
  const standard = row.line('category')?.split('>').at(-1)?.trim().replace(/^uncategorized$/i, '')
  // Without the Type column, the file cannot know whether the product's category came from a type.
  if (type === undefined) return { categories: undefined, fallbackCategory: standard || undefined }
  const name = type || standard
  return { categories: name ? [[name]] : [], fallbackCategory: undefined }
}

function readOptionNames(row: ShopifyRow, options: Option[] | undefined): string[] | undefined {
  if (!options || options.some(({ name }) => name === undefined)) return undefined
  return options.map(({ name, nameField }, index) => {
    if (!name) throw row.bad(nameField, t('The option has values, so it needs a name, such as Size.'))
    if (options.findIndex(other => other.name === name) < index) {
      throw row.bad(nameField, t('Two options are named {name}. Rename one.', { name: quoted(name) }))
    }
    return name
  })
}

function readImage(row: ShopifyRow): (ImageDraft & { position: number }) | undefined {
  const source = row.text('image')
  if (!source) return undefined
  return { source, alt: row.text('imageAlt'), position: row.count('imagePosition') ?? Number.MAX_SAFE_INTEGER }
}

/** One product from all the rows that share its handle. */
export function readProduct(slug: string, rows: [ShopifyRow, ...ShopifyRow[]], findings: Findings): ProductDraft {
  // Shopify puts the product on its first row, but a sheet may have been sorted since.
  const lead = (rows.find(row => row.text('title')) ?? rows[0]).check()
  const validRows = rows.filter(row => findings.attempt(() => row.check()))
  const variantRows = new Set(validRows.filter(describesVariant))
  lead.checkVariantRows(variantRows.size)
  const options = readOptions(validRows)
  const product = { fields: readFields(lead), optionNames: readOptionNames(lead, options), ...readCategories(lead) }

  if (!variantRows.size) variantRows.add(lead)
  const parts = validRows.flatMap(row => findings.attempt(() => {
    if (row.text('title') && row.text('title') !== lead.text('title')) {
      row.warn(t('The handle was used above with another title. The row was taken as part of that product.'))
    }
    return { image: readImage(row), variant: variantRows.has(row) ? readVariant(row, options) : undefined }
  }) ?? [])
  const images = parts.flatMap(part => part.image ?? []).sort((a, b) => a.position - b.position)

  return {
    ...product,
    row: lead.number,
    slug,
    knownBy: rows.some(row => row.text('handle')) ? undefined : 'address',
    staysArchived: !lead.text('status'),
    images: lead.text('image') === undefined ? undefined : images,
    variants: parts.flatMap(part => part.variant ?? []),
    incomplete: parts.length < rows.length,
  }
}
