import { t } from '../../language'
import { fieldsIn, type Heading, nameOf, normalizeHeader } from './columns'
import { ETSY } from './etsy/read'
import type { Format, OwnFormat } from './format'
import { INVENTORY } from './inventory/read'
import { isRedirectHeader } from './redirects/read'
import { quoted } from './report'
import { SHEET } from './sheet/read'
import { SHOPIFY } from './shopify/read'
import { SQUARE } from './square/read'
import { SQUARESPACE } from './squarespace/read'
import type { Table } from './table'
import { WIX } from './wix/read'
import { hasWooHeaders, holdsWooTypes, isTranslatedWooHeader, isWooHeader, unknownLanguageReason } from './woo/detect'
import { WOO } from './woo/read'

// Detects the format of a product file from its headers.

const OWN_FORMATS: OwnFormat<string>[] = [INVENTORY, SQUARESPACE, WIX, ETSY, SQUARE]
const ONLY_SHOPIFY = /^(?:variant(?:price|inventory|grams|compare)|option\d+value|bodyhtml|imagesrc|inventorytracker)/
const OF_ORDERS = /^(?:order(?:id|no|number|date)|lineitem\w+|email|customer(?:name|email)?)$/

function ownFormatOf(headings: Heading[]): OwnFormat<string> | undefined {
  // With `--map`, a column counts under both of its names.
  const names = new Set(headings.flatMap(heading => [normalizeHeader(heading.header), nameOf(heading)]))
  return OWN_FORMATS.find(format => format.recognises(names))
}

function isEnglishHeader(headings: Heading[]): boolean {
  return [fieldsIn(headings, SHEET), fieldsIn(headings, SHOPIFY)].some((fields: Set<string>) =>
    fields.size > 1 && ['handle', 'title', 'sku'].some(field => fields.has(field)))
  || isWooHeader(headings) || ownFormatOf(headings) !== undefined || isRedirectHeader(headings)
}

/** A header row has a column that identifies the product, and at least one other known column. */
export function isHeader(headings: Heading[]): boolean {
  return isEnglishHeader(headings) || isTranslatedWooHeader(headings)
}

export function formatOf(headings: Heading[], table: Table): Format<string> {
  const own = ownFormatOf(headings)
  if (own) return own
  if (hasWooHeaders(headings)) return WOO
  if (headings.some(heading => ONLY_SHOPIFY.test(nameOf(heading)))) return SHOPIFY
  if (holdsWooTypes(headings, table)) return WOO
  const fields = fieldsIn(headings, SHOPIFY)
  const lead = fields.size - fieldsIn(headings, SHEET).size
  return lead > 0 || (lead === 0 && fields.has('handle')) ? SHOPIFY : SHEET
}

/** A message if the file would be read wrongly, although it has a title and a price column. */
export function wrongFileReason(headings: Heading[], table: Table): string | undefined {
  if (!isEnglishHeader(headings) && isTranslatedWooHeader(headings) && formatOf(headings, table) !== WOO) {
    return t('No title and price columns were found. Rename them to Title and Price, or say what they mean with --map.')
  }
  const ofOrders = headings.find(({ header, meaning }) => !meaning && OF_ORDERS.test(normalizeHeader(header)))
  if (!ofOrders) return unknownLanguageReason(headings, table)
  return t('With the column {column}, this looks like a list of orders or customers. '
    + 'If it lists products, remove that column, or set it to "ignore" with --map.',
  { column: quoted(ofOrders.header) })
}
