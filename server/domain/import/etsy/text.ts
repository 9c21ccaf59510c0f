import { ShopError } from '#shared/errors'
import { descriptionText, sanitizeDescription } from '../../catalog/description'
import type { EtsyField, EtsyRow } from './columns'

const ENTITY = /&#?[a-z\d]{1,32};/i

/** One line of plain text. Etsy writes some characters as HTML entities, such as `&quot;` and `&egrave;`. */
export function plainLine(row: EtsyRow, field: EtsyField): string | undefined {
  const line = row.line(field)
  if (!line || !ENTITY.test(line)) return line
  try {
    // The sanitiser knows every entity. With each `<` escaped, it finds no tag to remove.
    return descriptionText(sanitizeDescription(line.replaceAll('<', '&lt;'))).replace(/\p{Cc}/gu, '')
  }
  catch (error) {
    throw error instanceof ShopError ? row.bad(field, error.message) : error
  }
}
