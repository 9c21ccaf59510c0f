import { t } from '../../../language'
import { fieldsIn, type Heading, nameOf } from '../columns'
import { quoted } from '../report'
import type { Table } from '../table'
import { WOO_COLUMNS } from './columns'

const ONLY_WOO = /^(?:attribute\d+values|visibilityincatalog|backordersallowed|groupedproducts)$/
const WOO_TYPE = /^(?:simple|variable|variation|grouped|external)(?:,|$)/i

/** A header has a column that identifies the product, and at least one other known column. */
export function isWooHeader(headings: Heading[]): boolean {
  const fields = fieldsIn(headings, WOO_COLUMNS)
  return fields.size > 1 && (fields.has('title') || fields.has('sku'))
}

export function hasWooColumn(headings: Heading[]): boolean {
  return headings.some(heading => ONLY_WOO.test(nameOf(heading)))
}

export function holdsWooTypes(headings: Heading[], { rows }: Table): boolean {
  const index = headings.map(nameOf).indexOf('type')
  return rows.filter(row => WOO_TYPE.test(row.cells[index] ?? '')).length * 2 > rows.length
}

/** A message for a WooCommerce file in a language that is not known. Each variation would become a product. */
export function unknownLanguageReason(headings: Heading[], { rows }: Table): string | undefined {
  const types = headings.find((heading, index) => !heading.meaning && nameOf(heading) !== 'type'
    && rows.some(row => row.cells[index]?.startsWith('variation'))
    && rows.filter(row => WOO_TYPE.test(row.cells[index] ?? '')).length * 2 > rows.length)
  return types && t('This looks like a WooCommerce file with translated headers. Set your WordPress profile to '
    + 'English and export it again, or give each column its English header, '
    + 'as in --map {example}.', { example: quoted(`${types.header}=Type`) })
}
