import { MAX_VARIANTS } from '#shared/product-limits'
import { countOf } from '../combinations'
import { MAX_FILE_OPTIONS, tooManyOptions, tooManyVariants } from '../product-limits'
import type { EtsyField, EtsyRow } from './columns'
import { plainLine } from './text'

export interface Variation {
  name: string
  values: string[]
}

const SEPARATOR = /,(?! )/
/** Like `SEPARATOR`, but not the comma in a measure such as `1,5 cm`. */
const SEPARATOR_OF_MEASURES = /(?<!(?:^|[, ])\d{1,3}),(?! )|,(?! |\d{1,2} ?(?:[mc]?m|k?g|m?l)\b)/i

/** Etsy joins the values with commas, and does not escape a comma inside a value. */
function splitValues(text: string): string[] {
  // Etsy puts no space after its own commas. A list that was typed by hand has one after each.
  if (!SEPARATOR.test(text)) return text.split(',')
  const measures = text.split(SEPARATOR_OF_MEASURES)
  // In `10,20,30 cm`, the bare number shows that the unit was written only once.
  return measures.some(value => /^\d+$/.test(value)) ? text.split(SEPARATOR) : measures
}

function readValues(row: EtsyRow, field: EtsyField): string[] {
  return [...new Set(splitValues(plainLine(row, field) ?? '').map(value => value.trim()))].filter(Boolean)
}

/** Undefined where the file has no such columns. Together, the variations are within the limits of a product. */
export function readVariations(row: EtsyRow): Variation[] | undefined {
  const numbers = row.fields.flatMap(field => /^attribute(\d+)value$/.exec(field)?.[1] ?? []).map(Number)
  if (!numbers.length) return undefined
  const variations: Variation[] = []
  for (const number of numbers.sort((a, b) => a - b)) {
    const field: EtsyField = `attribute${number}value`
    const values = readValues(row, field)
    if (!values.length) continue
    const name = plainLine(row, `attribute${number}name`) || plainLine(row, `attribute${number}type`)
      || `Option ${number}`
    const isTaken = variations.some(other => other.name === name)
    variations.push({ name: isTaken ? `${name} ${number}` : name, values })
    if (variations.length > MAX_FILE_OPTIONS) throw row.bad(field, tooManyOptions())
    if (countOf(variations.map(variation => variation.values)) > MAX_VARIANTS) throw row.bad(field, tooManyVariants())
  }
  return variations
}
