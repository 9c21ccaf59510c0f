import type { Selectable } from 'kysely'
import { readContents } from '#shared/contents'
import { pictureUrl } from '#shared/media'
import type { Picture, UnitPricing, Variant } from '#shared/types/catalog'
import type { Tables } from '../../db/tables'
import { fractionOf } from '../pricing/rounding'

/** The columns of a variant that `pricesNow` reads. */
export const PRICE_COLUMNS = ['price', 'compare_at_price', 'offered_price', 'prior_price'] as const

/** A compare-at price means a sale only where it is above the price. */
export function formerPrice(variant: { price: number | null, compare_at_price: number | null }): number | null {
  const { price, compare_at_price: former } = variant
  return price !== null && former !== null && former > price ? former : null
}

/** What a shopper pays for a variant, and what it is compared with. */
export function pricesNow(
  variant: Pick<Selectable<Tables['variants']>, (typeof PRICE_COLUMNS)[number]>,
): Pick<Variant, 'price' | 'compareAtPrice' | 'priorPrice'> {
  return variant.prior_price === null || variant.offered_price === null
    ? { price: variant.price, compareAtPrice: formerPrice(variant) }
    : { price: variant.offered_price, compareAtPrice: variant.price, priorPrice: variant.prior_price }
}

/** To spread into a variant or a card. It is empty unless there are both contents and a price. */
export function unitPricingOf(price: number | null, contents: string): { unitPricing?: UnitPricing } {
  const measure = contents ? readContents(contents) : null
  if (!measure || price === null) return {}
  return { unitPricing: { contents, price: fractionOf(price, 1_000_000, measure.millionths), per: measure.per } }
}

export function toPicture({ source, media, alt }: { source: string, media?: string | null, alt: string }): Picture {
  return { url: pictureUrl(media ?? source), alt }
}

export function parsePicture(json: string | null): Picture | null {
  return json === null ? null : JSON.parse(json) as Picture
}
