import { t } from '../../language'
import { normalizeHeader, fieldsIn, type Heading } from './columns'
import { quoted } from './report'
import { SHEET } from './sheet/read'
import { SHOPIFY } from './shopify/read'
import type { Table } from './table'
import { WOO } from './woo/read'

// Detects the format of a product file from its headers.

const ONLY_SHOPIFY = /^(?:variant(?:price|inventory|grams|compare)|option\d+value|bodyhtml|imagesrc|inventorytracker)/
const ONLY_WOO = /^(?:attribute\d+values|visibilityincatalog|backordersallowed|groupedproducts)$/
const OF_ORDERS = /^(?:order(?:id|no|number|date)|lineitem\w+|email|customer(?:name|email)?)$/
const WOO_TYPE = /^(?:simple|variable|variation|grouped|external)(?:,|$)/i

const nameOf = ({ header, meaning }: Heading): string => normalizeHeader(meaning ?? header)

/** A header row has a column that identifies the product, and at least one other known column. */
export function isHeader(headings: Heading[]): boolean {
  return [fieldsIn(headings, SHEET), fieldsIn(headings, SHOPIFY), fieldsIn(headings, WOO)].some((fields: Set<string>) =>
    fields.size > 1 && ['handle', 'title', 'sku'].some(field => fields.has(field)))
}

function holdsWooTypes({ rows }: Table, index: number): boolean {
  return rows.filter(row => WOO_TYPE.test(row.cells[index] ?? '')).length * 2 > rows.length
}

export function isWoo(headings: Heading[], table: Table): boolean {
  const names = headings.map(nameOf)
  if (names.some(name => ONLY_WOO.test(name))) return true
  return !names.some(name => ONLY_SHOPIFY.test(name)) && holdsWooTypes(table, names.indexOf('type'))
}

export function isShopify(headings: Heading[]): boolean {
  const fields = fieldsIn(headings, SHOPIFY)
  const lead = fields.size - fieldsIn(headings, SHEET).size
  return headings.some(heading => ONLY_SHOPIFY.test(nameOf(heading)))
    || lead > 0 || (lead === 0 && fields.has('handle'))
}

/** A message if the file would be read wrongly, although it has a title and a price column. */
export function wrongFileReason(headings: Heading[], table: Table): string | undefined {
  const ofOrders = headings.find(({ header, meaning }) => !meaning && OF_ORDERS.test(normalizeHeader(header)))
  if (ofOrders) {
    return t('With the column {column}, this looks like a list of orders or customers. '
      + 'If it lists products, remove that column, or set it to "ignore" with --map.',
    { column: quoted(ofOrders.header) })
  }
  // WooCommerce translates its headers, but not its types. Each variation would become a product.
  const types = headings.find((heading, index) => !heading.meaning && nameOf(heading) !== 'type'
    && table.rows.some(row => row.cells[index]?.startsWith('variation')) && holdsWooTypes(table, index))
  return types && t('This looks like a WooCommerce file with translated headers. Set your WordPress profile to '
    + 'English and export it again, or give each column its English header, '
    + 'as in --map {example}.', { example: quoted(`${types.header}=Type`) })
}
