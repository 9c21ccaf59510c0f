import { pictureUrl } from '#shared/media'
import type { Picture } from '#shared/types/catalog'

/** A compare-at price means a sale only where it is above the price. */
export function formerPrice(variant: { price: number | null, compare_at_price: number | null }): number | null {
  const { price, compare_at_price: former } = variant
  return price !== null && former !== null && former > price ? former : null
}

export function toPicture({ source, media, alt }: { source: string, media?: string | null, alt: string }): Picture {
  return { url: pictureUrl(media ?? source), alt }
}

export function parsePicture(json: string | null): Picture | null {
  return json === null ? null : JSON.parse(json) as Picture
}
