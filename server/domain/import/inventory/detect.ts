import { SHEET_COLUMNS } from '../sheet/columns'
import { SHOPIFY_COLUMNS } from '../shopify/columns'

const ONLY_INVENTORY = ['onhandnew', 'onhandcurrent', 'availablenoteditable']
/** All that the wide form had before the locations, until Shopify added HS Code and COO. */
const FIRST_COLUMNS = ['handle', 'title', 'sku', ...[1, 2, 3].flatMap(n => [`option${n}name`, `option${n}value`])]
const PRICE = /price$|^price[a-z]{3}$/

/** The headers of a format's fields, apart from those that only say which variant a row is. */
function detailHeaders(names: Record<string, readonly string[] | undefined>): Set<string> {
  return new Set(Object.entries(names).flatMap(([field, headers = []]) =>
    ['handle', 'title', 'sku', 'barcode'].includes(field) ? [] : headers))
}

const OF_PRODUCT_FILE = detailHeaders(SHOPIFY_COLUMNS.names)
const OF_SHEET = detailHeaders(SHEET_COLUMNS.names)

export function isInventoryHeader(names: Set<string>): boolean {
  const all = [...names]
  const has = (name: string): boolean => names.has(name)
  if (all.some(name => PRICE.test(name))) return false
  if (ONLY_INVENTORY.some(has)) return has('handle') || has('sku')
  if (!has('handle')) return false
  const hasCustomsColumns = has('hscode') && has('coo')
  const isLong = has('location') && (has('available') || has('onhand'))
  if (isLong && (hasCustomsColumns || has('committed'))) return true
  if (all.some(name => OF_PRODUCT_FILE.has(name))) return false
  if (isLong || hasCustomsColumns) return true
  const others = all.filter(name => name && !FIRST_COLUMNS.includes(name))
  return FIRST_COLUMNS.every(has) && others.length > 0
    && !others.some(name => OF_SHEET.has(name) || /^(?:variant|option\d|barcode)/.test(name))
}
