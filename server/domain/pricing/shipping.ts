import { fieldError } from '#shared/errors'
import { msg } from '#shared/messages'
import { US_TERRITORIES } from '#shared/regions'
import type { ShippingMethod, ShippingRules } from '#shared/schemas/rates'
import type { ShippingOffer } from '#shared/types/quote'
import { t } from '../../language'

export interface Parcel {
  country: string
  grams: number
  /** The goods, after any discount. */
  value: number
}

const FREE_TO_ANYWHERE: ShippingOffer = { id: 'standard', name: msg('Standard'), price: 0 }

function offerOf({ name, price, perKilogram, freeFrom, pickup }: ShippingMethod, parcel: Parcel): ShippingOffer {
  const free = freeFrom !== null && parcel.value >= freeFrom
  const fee = free ? 0 : price + perKilogram * Math.ceil(parcel.grams / 1000)
  return { id: name.toLowerCase(), name, price: fee, ...pickup && { pickup } }
}

export function zoneOf({ zones }: ShippingRules, country: string): ShippingRules['zones'][number] | undefined {
  return zones.find(({ countries }) => countries.includes(country))
    ?? zones.find(({ countries }) => !countries.length)
    // The same buyer could choose the United States, and give their territory as its state.
    ?? zones.find(({ countries }) => countries.includes('US') && US_TERRITORIES.includes(country))
}

export function takesWeight({ maxGrams }: ShippingMethod, grams: number): boolean {
  return maxGrams === null || grams <= maxGrams
}

/** The shipping methods for a parcel, in the merchant's order. If there is none, it throws an error that says why. */
export function shippingOffers({ zones }: ShippingRules, parcel: Parcel): ShippingOffer[] {
  if (!zones.length) return [FREE_TO_ANYWHERE]
  const zone = zoneOf({ zones }, parcel.country)
  if (!zone) throw fieldError('NO_SHIPPING', 'address.country', t('Sorry, we do not ship to this country.'))

  const methods = zone.methods.filter(method => takesWeight(method, parcel.grams))
  if (!methods.length) {
    throw fieldError('NO_SHIPPING', 'address.country', t('This order is too heavy to ship there. Take something out.'))
  }
  return methods.map(method => offerOf(method, parcel))
}
