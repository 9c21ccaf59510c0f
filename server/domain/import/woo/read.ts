import { groupBy } from '../../../db/batches'
import type { ProductStatus } from '../../../db/tables'
import { t } from '../../../language'
import { splitImages, splitList, splitPaths } from '../cells'
import type { ProductDraft } from '../drafts'
import { readDescription, readTags, readTaxClass } from '../fields'
import type { Format } from '../format'
import { type Findings, quoted } from '../report'
import { nameIn, typesOf, UNUSED_COLUMN, WOO_COLUMNS, type WooField, type WooRow } from './columns'
import { descriptionHtml } from './description'
import { readVariant, readVariations } from './variants'

const KNOWN_TYPES = ['simple', 'variable', 'variation', 'virtual', 'downloadable']

function readStatus(row: WooRow): ProductStatus | undefined {
  const published = row.text('published')
  if (/^(?:-1|2|draft|private|pending)$/i.test(published ?? '')) return 'draft'
  if (published && !/^publish(?:ed)?$/i.test(published) && !row.flag('published', 1)) return 'draft'
  if (row.text('visibility')?.toLowerCase() !== 'hidden') return published ? 'active' : undefined
  row.warn(t('A product that is hidden from the catalogue was taken as a draft, which shoppers cannot see.'))
  return 'draft'
}

function readSimple(row: WooRow): Pick<ProductDraft, 'optionNames' | 'variants' | 'incomplete'> {
  const none = typesOf(row).includes('simple') && row.text('title') ? [] : undefined
  return { optionNames: none, variants: [{ ...readVariant(row, row), optionValues: none }], incomplete: false }
}

/** A variation may have a class of its own, but here a product has one. So it is theirs only if they all agree. */
function readSharedTaxClass(row: WooRow, variations: WooRow[]): string | undefined {
  const own = readTaxClass(row, 'taxClass')
  const classes = new Set(variations.map(variation => readTaxClass(variation, 'taxClass'))
    .map(taxClass => taxClass === 'parent' ? own : taxClass))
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
    categories: categories === undefined ? undefined : splitPaths(categories.replace(/^uncategori[sz]ed$/i, '')),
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

function isVariation(row: WooRow): boolean {
  // Without a Parent column, a variation can still update the variant that has its SKU.
  if (row.text('parent') === undefined) return false
  return typesOf(row).includes('variation') || (!row.text('type') && Boolean(row.text('parent')))
}

function* readWoo(all: WooRow[], findings: Findings): Generator<ProductDraft> {
  const rows = all.filter(isSellable)
  const products = rows.filter(row => !isVariation(row))
  const parents = products.filter(row => !typesOf(row).includes('simple'))
  const references = parents.flatMap(row => [row.code('sku'), row.text('id') && `id:${row.text('id')}`]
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

  for (const row of products) {
    const product = findings.attempt(() => readProduct(row, variationsOf.get(row) ?? [], findings))
    if (product) yield typesOf(row).includes('variation') ? { ...product, fields: {} } : product
  }
}

export const WOO: Format<WooField> = { ...WOO_COLUMNS, name: 'WooCommerce', unused: UNUSED_COLUMN, read: readWoo }
