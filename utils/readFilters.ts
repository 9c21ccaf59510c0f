import { firstText, type ListingQuery, type RawQuery, readListingQuery } from '#shared/listing-query'
import { decimalsOf, fromDecimal } from '#shared/money'
import { fold } from '#shared/text'

/** Reads a listing's query from the filter form, with prices as typed (`19,99`), or from a URL, with minor units. */
export function readFilters(raw: RawQuery, currency: string): ListingQuery {
  const decimalMark = new RegExp(`[.,\u060c](?=\\d{0,${decimalsOf(currency)}}$)`)
  const typed = (value: unknown): string | undefined => {
    // `fold` turns the digits of any script into 0 to 9. A currency sign may follow them.
    const parts = fold(firstText(value)).replace(/\D+$/, '').split(decimalMark).map(part => part.replace(/\D/g, ''))
    return fromDecimal(parts.join('.'), currency)?.toString()
  }
  return readListingQuery({ minPrice: typed(raw.priceFrom), maxPrice: typed(raw.priceTo), ...raw })
}
