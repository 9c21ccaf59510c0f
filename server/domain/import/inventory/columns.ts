import { namesOf, normalizeHeader, type Vocabulary } from '../columns'
import type { Row } from '../row'

const NAMES = namesOf({
  handle: 'Handle|URL handle',
  title: 'Title',
  sku: 'SKU|Variant SKU',
  location: 'Location',
  incoming: 'Incoming (not editable)|Incoming',
  unavailable: 'Unavailable (not editable)|Unavailable',
  committed: 'Committed (not editable)|Committed',
  available: 'Available (not editable)|Available',
  /** The older file has one column, which the merchant edits. The newer has the next two. */
  onHand: 'On hand',
  onHandCurrent: 'On hand (current)',
  onHandNew: 'On hand (new)',
})

export type InventoryField = keyof typeof NAMES | `option${string}` | `location${number}`
export type InventoryRow = Row<InventoryField>

/** The long form has a row for each location, and some of these columns. */
export const STATE_FIELDS = ['available', 'onHand', 'onHandCurrent', 'onHandNew'] as const

/** Ids and sums hold numbers too, but are no locations. */
export const UNUSED_COLUMN = /(?:^|[ _])id$|^(?:variant )?barcodes?$|^(?:grand )?total\b/i
export const LEFT_OUT_COLUMN = /^(?:hs.?code|coo|bin.?name)$|^variant packed /i

export const INVENTORY_COLUMNS: Vocabulary<InventoryField> = {
  names: NAMES,
  byPattern(header, index) {
    const name = normalizeHeader(header)
    const [, number, part] = /^option(\d+)(name|value)$/.exec(name) ?? []
    if (number) return `option${number}${part}`
    if (!header || name === 'ignore' || UNUSED_COLUMN.test(header) || LEFT_OUT_COLUMN.test(header)) return undefined
    // The wide form has a column for each location, under whatever name the merchant gave it.
    return `location${index}`
  },
}
