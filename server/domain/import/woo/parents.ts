import { groupBy } from '../../../db/batches'
import { t } from '../../../language'
import { type Findings, quoted } from '../report'
import { nameIn, type WooRow } from './columns'
import { typesOf } from './values'

/** A variation is named "Title" or "Title - Red, S". A title may have dashes too, but not more than this. */
const MAX_NAME_PARTS = 10

/** A SKU that a spreadsheet has rounded is not stored, but the Parent column has it in the same form. */
function referencesOf(row: WooRow): string[] {
  return [row.code('sku') ?? row.text('sku'), row.text('id') && `id:${row.text('id')}`]
    .flatMap(reference => reference ? reference.toLowerCase() : [])
}

/** The titles that a variation's product may have, from the longest. */
function titlesIn(variation: WooRow): string[] {
  const parts = nameIn(variation, 'title')?.split(' - ', MAX_NAME_PARTS) ?? []
  return parts.map((_, cut) => parts.slice(0, parts.length - cut).join(' - '))
}

/** Returns a function that gives the products which a reference in this variation can mean. */
function parentFinder(parents: WooRow[]): (reference: string, variation: WooRow) => WooRow[] {
  const entries = parents.flatMap(row => referencesOf(row).map(reference => ({ reference, row })))
  const byReference = groupBy(entries, ({ reference }) => reference)
  const byTitle = groupBy(entries, ({ reference, row }) => `${reference}\n${nameIn(row, 'title')}`)
  return (reference, variation) => {
    const all = byReference.get(reference) ?? byReference.get(`id:${reference}`) ?? []
    // A product's translations share its SKU, and so do long SKUs that a spreadsheet has rounded.
    const named = all.length > 1
      ? titlesIn(variation).map(title => byTitle.get(`${reference}\n${title}`)).find(Boolean)
      : undefined
    return (named ?? all).slice(0, 2).map(({ row }) => row)
  }
}

/** Each product's variations. */
export function groupByParent(
  variations: WooRow[],
  products: WooRow[],
  findings: Findings,
): Map<WooRow | undefined, WooRow[]> {
  const parentsOf = parentFinder(products.filter(row => !typesOf(row).includes('simple')))
  return groupBy(variations, row => findings.attempt(() => {
    const reference = row.code('parent')?.toLowerCase().replace(/^id:\s+/, 'id:') ?? ''
    const [parent, otherMatch] = parentsOf(reference, row)
    if (parent && !otherMatch) return parent
    // WooCommerce still exports the variations of a product that was deleted, never saved, or given another type.
    const isWholeExport = products.length > 0 && Boolean(row.text('visibility'))
    if (!parent && row.text('id') && (isWholeExport || !reference)) {
      row.warn(t('A variation that belongs to no product was left out.'))
      return undefined
    }
    const values = { parent: quoted(reference) }
    throw row.bad('parent', otherMatch
      ? t('Several products are {parent}. Name the parent by its ID, as in id:12.', values)
      : t('The file has no variable product {parent}. Export a product together with its variations.', values))
  }))
}
