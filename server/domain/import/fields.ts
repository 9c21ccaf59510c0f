import { MAX_DESCRIPTION_LENGTH, MAX_SLUG_LENGTH } from '#shared/product-limits'
import { readContents } from '#shared/contents'
import { ShopError } from '#shared/errors'
import { MAX_TAX_CLASS_LENGTH, toTaxClass } from '#shared/tax-class'
import { slugify } from '#shared/text'
import { t } from '../../language'
import { splitList } from './cells'
import type { VariantFields } from './drafts'
import { descriptionTooLong } from './product-limits'
import type { Row } from './row'
import { safeSlug } from './slug'

// Readers for the fields that are the same in every format.

/** Joins these fields into one description, if the file has their columns. `toHtml` must sanitise. */
export function readDescription<Field extends string>(
  row: Row<Field>,
  fields: Field[],
  toHtml: (text: string) => string,
): string | undefined {
  const given = new Map(fields.map(field => [row.text(field), field]))
  const parts = [...given].flatMap(([text, field]) => {
    if (!text) return text ?? []
    // A pasted base64 picture does not count towards the limit: it is cheap to process, and is left out.
    if (text.replace(/;base64,[\w+/]+/g, '').length > MAX_DESCRIPTION_LENGTH) throw row.bad(field, descriptionTooLong())
    if (/<(?:img|iframe|video|script)\b/i.test(text)) {
      row.warn(t('Pictures, videos and scripts were left out of the description.'))
    }
    try {
      return toHtml(text)
    }
    catch (error) {
      throw error instanceof ShopError ? row.bad(field, error.message) : error
    }
  })
  return parts.length ? parts.join('') : undefined
}

export function readTags(text: string | undefined): string | undefined {
  return text === undefined ? undefined : JSON.stringify(splitList(text))
}

export function readTaxClass<Field extends string>(row: Row<Field>, field: Field): string | undefined {
  const name = row.line(field)
  const taxClass = name && toTaxClass(name)
  if (taxClass && (taxClass.length > MAX_TAX_CLASS_LENGTH || /\p{Cc}/u.test(taxClass))) {
    const max = MAX_TAX_CLASS_LENGTH
    throw row.bad(field, t('A tax class is a name of up to {max} characters, such as reduced-rate.', { max }))
  }
  return taxClass
}

/** A column of this name may also list what is in a box, so other text is no error. */
export function readContentsCell<Field extends string>(row: Row<Field>, text: string | undefined): string | undefined {
  const contents = text && readContents(text)?.text
  if (text && !contents) row.warn(t('Contents that are not an amount, such as 250 g, 0.75 l or 2 m, were left out.'))
  return contents
}

export function readHandle<Field extends string>(row: Row<Field>, field: Field, title: string): string {
  const handle = row.text(field)
  const slug = handle ? safeSlug(handle) : slugify(title)
  if (!slug) {
    throw row.bad(field, t('The row needs a handle with a letter or a digit in it, to say which product it is.'))
  }
  if (slug.length > MAX_SLUG_LENGTH) {
    throw row.bad(field, t('A handle can have up to {max} characters.', { max: MAX_SLUG_LENGTH }))
  }
  if (handle && slug !== handle.toLowerCase()) {
    row.warn(t('The handle was changed so that it can be part of an address.'))
  }
  return slug
}

/** Whether the row is a spreadsheet's "Total" row, judged by its name. If so, it adds a warning. */
export function skipsAsTotals<Field extends string>(row: Row<Field>, name = ''): boolean {
  const isTotals = /^(?:grand |sub-?)?totals?:?$/i.test(name)
  if (isTotals) row.warn(t('A row of totals was left out.'))
  return isTotals
}

export const NO_DATED_SALE = { sale_price: null, sale_starts_at: null, sale_ends_at: null } as const

type Amount = number | null | undefined

/** A sale price counts only where it is below the regular one. */
export function pricesOf(regular: Amount, sale: Amount): Partial<Pick<VariantFields, 'price' | 'compare_at_price'>> {
  if (typeof sale === 'number' && sale < (regular ?? Infinity)) return { price: sale, compare_at_price: regular }
  return { price: regular, compare_at_price: sale === undefined || regular === undefined ? undefined : null }
}
