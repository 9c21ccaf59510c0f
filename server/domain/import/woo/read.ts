import { groupBy } from '../../../db/batches'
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

/** WooCommerce keeps some variations of a deleted product, and exports them with an ID and a blank parent. */
function isOrphan(row: WooRow): boolean {
  const orphan = row.text('parent') === '' && Boolean(row.text('id')) && typesOf(row).includes('variation')
  if (orphan) row.warn(t('A variation that belongs to no product was left out.'))
  return orphan
}

function isVariation(row: WooRow): boolean {
  // Without a Parent column, a variation can still update the variant that has its SKU.
  if (row.text('parent') === undefined) return false
  return typesOf(row).includes('variation') || (!row.text('type') && Boolean(row.text('parent')))
}

/** A SKU that a spreadsheet has rounded is not stored, but the Parent column has it in the same form. */
const skuOf = (row: WooRow): string | undefined => row.code('sku') ?? row.text('sku')

function* readWoo(all: WooRow[], findings: Findings): Generator<ProductDraft> {
  if (all[0]) warnOfGuessedColumns(all[0], findings)
  const rows = all.filter(row => isSellable(row) && !isOrphan(row))
  const products = rows.filter(row => !isVariation(row))
  const parents = products.filter(row => !typesOf(row).includes('simple'))
  const references = parents.flatMap(row => [skuOf(row), row.text('id') && `id:${row.text('id')}`]
    .flatMap(reference => reference ? [{ reference: reference.toLowerCase(), row }] : []))
  const byReference = groupBy(references, ({ reference }) => reference)

  const variationsOf = groupBy(rows.filter(isVariation), row => findings.attempt(() => {
    const reference = row.code('parent')?.toLowerCase().replace(/^id:\s+/, 'id:') ?? ''
    const [parent, otherMatch] = byReference.get(reference) ?? byReference.get(`id:${reference}`) ?? []
    if (parent && !otherMatch) return parent.row
    const values = { parent: quoted(reference) }
    throw row.bad('parent', otherMatch
      ? t('Several products are {parent}. Name the parent by its ID, as in id:12.', values)
      : t('The file has no variable product {parent}. Export a product together with its variations.', values))
  }))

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
