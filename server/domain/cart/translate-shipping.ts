import type { Pickup, ShippingRules } from '#shared/schemas/rates'
import type { Quote, ShippingOffer } from '#shared/types/quote'
import { chooseLanguage } from '../../catalogs'
import type { Database } from '../../db/tables'
import { currentLanguage } from '../../language'
import { shippingOffers } from '../pricing/shipping'
import { loadTexts } from '../translations/phrases'
import { langOf, type Wording } from '../translations/wording'

export function translatePickup({ place, hours }: Pickup, wordingOf: (text: string) => Wording): Pickup {
  return { place: wordingOf(place).text, hours: wordingOf(hours).text }
}

/** The offer with this id as the merchant wrote it. Its price means nothing. */
export function originalOffer(rules: ShippingRules, country: string, id: string): ShippingOffer | undefined {
  return shippingOffers(rules, { country, grams: 0, value: 0 }).find(offer => offer.id === id)
}

/** The quote with its shipping methods in the current language. Their ids stay as they are. */
export async function translateShipping(db: Database, quote: Quote, { zones }: ShippingRules): Promise<Quote> {
  const texts = quote.shippingMethods.flatMap(({ name, pickup }) => [name, pickup?.place ?? '', pickup?.hours ?? ''])
  const wordingOf = await loadTexts(db, zones.length ? texts : [])
  // An order that the merchant enters has the buyer's language for its text, but the merchant's `t`.
  const { shop, code } = currentLanguage()

  function translate(offer: ShippingOffer): ShippingOffer {
    // Without zones, the one method is the shop's own text and not the merchant's.
    const name = zones.length ? wordingOf(offer.name) : { text: chooseLanguage(shop, code).t(offer.name) }
    const pickup = offer.pickup && translatePickup(offer.pickup, wordingOf)
    return { ...offer, name: name.text, ...langOf(name), ...pickup && { pickup } }
  }

  const { shippingMethods, shippingMethod: chosen } = quote
  return { ...quote, shippingMethods: shippingMethods.map(translate), shippingMethod: chosen && translate(chosen) }
}
