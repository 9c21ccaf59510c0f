import { firstText, type ListingQuery, type RawQuery, readListingQuery } from '#shared/listing-query'
import { decimalsOf, fromDecimal } from '#shared/money'

/** Reads a listing's query from the filter form, with prices as typed (`19,99`), or from a URL, with minor units. */
export function readFilters(raw: RawQuery, currency: string): ListingQuery {
  const decimalMark = new RegExp(`[.,](?=\\d{0,${decimalsOf(currency)}}$)`)
  const typed = (value: unknown): string | undefined => {
    const parts = firstText(value).split(decimalMark).map(part => part.replace(/\D/g, ''))
    return fromDecimal(parts.join('.'), currency)?.toString()
  }
  return readListingQuery({ minPrice: typed(raw.priceFrom), maxPrice: typed(raw.priceTo), ...raw })
}
