import type { ProductStatus } from '../../../db/tables'
import { t } from '../../../language'
import { splitImages, splitList } from '../cells'
import type { ProductDraft } from '../drafts'
import { readDescription, readTags } from '../fields'
import type { Format } from '../format'
import { type Findings, quoted } from '../report'
import { listOf } from '../unread-columns'
import { otherAttributesOf } from './attributes'
import { LEFT_OUT_COLUMN, nameIn, UNUSED_COLUMN, WOO_COLUMNS, type WooField, type WooRow } from './columns'
import { descriptionHtml } from './description'
import { toEnglish, warnOfGuessedColumns } from './headers'
import { groupByParent } from './parents'
import { categoriesOf, flagIn, keywordIn, taxClassOf, typesOf } from './values'
import { readVariant, readVariations } from './variants'

const KNOWN_TYPES = ['simple', 'variable', 'variation', 'virtual', 'downloadable']

function readStatus(row: WooRow): ProductStatus | undefined {
  const published = keywordIn(row, 'published')
  if (/^(?:-1|2|draft|private|pending)$/.test(published ?? '')) return 'draft'
  if (published && !/^publish(?:ed)?$/.test(published) && !flagIn(row, 'published', 1)) return 'draft'
  if (keywordIn(row, 'visibility') !== 'hidden') return published ? 'active' : undefined
  row.warn(t('A product that is hidden from the catalogue was taken as a draft, which shoppers cannot see.'))
  return 'draft'
}

function readSimple(row: WooRow): Pick<ProductDraft, 'optionNames' | 'variants' | 'incomplete'> {
  const none = typesOf(row).includes('simple') && row.text('title') ? [] : undefined
  return { optionNames: none, variants: [{ ...readVariant(row, row), optionValues: none }], incomplete: false }
}

/** A variation may have a class of its own, but here a product has one. So it is theirs only if they all agree. */
function readSharedTaxClass(row: WooRow, variations: WooRow[]): string | undefined {
  const own = taxClassOf(row)
  const classes = new Set(variations.map(taxClassOf).map(taxClass => taxClass === 'parent' ? own : taxClass))
  if (classes.size > 1) row.warn(t('Variations have different tax classes. They were all given the product’s class.'))
  const [shared] = classes
  // A blank cell may be a hand-typed sheet's way of saying "parent".
  const taxClass = classes.size === 1 ? shared || own : own
  return taxClass === 'parent' ? undefined : taxClass
}

function readProduct(row: WooRow, variations: WooRow[], findings: Findings): ProductDraft {
  const [categories, images, brands] = [nameIn(row.check(), 'category'), row.text('image'), nameIn(row, 'vendor')]
  const variable = variations.length > 0 || typesOf(row).includes('variable')
  if (variable && !variations.length) {
    row.warn(t('A variable product has no variations in the file. A new one was left out.'))
  }
  return {
    row: row.number,
    slug: '',
    knownBy: 'sku',
    fields: {
      title: nameIn(row, 'title') || undefined,
      description_html: readDescription(row, ['shortDescription', 'description'], cell => descriptionHtml(cell, row)),
      brand: brands && splitList(brands).join(', '),
      tags: readTags(nameIn(row, 'tags')),
      status: readStatus(row),
      tax_class: readSharedTaxClass(row, variations),
      maker: row.text('maker'),
      safety: row.text('safety'),
    },
    staysArchived: true,
    categories: categories === undefined ? undefined : categoriesOf(categories),
    fallbackCategory: undefined,
    images: images === undefined ? undefined : splitImages(images).map(source => ({ source, alt: undefined })),
    ...variable ? readVariations(row, variations, findings) : readSimple(row),
  }
}

function isSellable(row: WooRow): boolean {
  const other = typesOf(row).find(type => !KNOWN_TYPES.includes(type))
  if (other) {
    const type = quoted(other)
    row.warn(t('A product of the type {type} was skipped: the shop sells simple and variable products.', { type }))
  }
  return !other
}

/** WordPress saves a product that has no name yet. With a SKU, the row may still update a stored product. */
function isNameless(row: WooRow): boolean {
  const nameless = row.text('title') === '' && !row.text('sku') && Boolean(row.text('id') && row.text('visibility'))
  if (nameless) row.warn(t('A product without a name was left out.'))
  return nameless
}

function isVariation(row: WooRow): boolean {
  // Without a Parent column, a variation can still update the variant that has its SKU.
  if (row.text('parent') === undefined) return false
  return typesOf(row).includes('variation') || (!row.text('type') && Boolean(row.text('parent')))
}

function* readWoo(all: WooRow[], findings: Findings): Generator<ProductDraft> {
  if (all[0]) warnOfGuessedColumns(all[0], findings)
  const rows = all.filter(isSellable)
  const products = rows.filter(row => !isVariation(row) && !isNameless(row))
  const variationsOf = groupByParent(rows.filter(isVariation), products, findings)

  const otherAttributes = new Set<string>()
  for (const row of products) {
    const product = findings.attempt(() => readProduct(row, variationsOf.get(row) ?? [], findings))
    if (!product) continue
    const types = typesOf(row)
    const isWhole = product.variants.length > 0 && !types.includes('variation')
    for (const name of isWhole ? otherAttributesOf(row, product.optionNames) : []) otherAttributes.add(name)
    yield types.includes('variation') ? { ...product, fields: {} } : product
  }
  if (otherAttributes.size) {
    const names = listOf([...otherAttributes])
    findings.warn(t('Attributes that no variation uses were left out: {names}.', { names }))
  }
}

export const WOO: Format<WooField> = {
  ...WOO_COLUMNS,
  name: 'WooCommerce',
  toEnglish,
  unused: UNUSED_COLUMN,
  leftOut: LEFT_OUT_COLUMN,
  read: readWoo,
}
