import type { FreeShipping } from '#shared/types/cart'
import type { Database } from '../../db/tables'
import { listAddresses } from '../accounts/addresses'
import { quote } from '../pricing/quote'
import { sum } from '../pricing/rounding'
import { takesWeight, zoneOf } from '../pricing/shipping'
import { readSetting } from '../settings/stored-settings'
import { type CartItem, isPurchasable } from './items'

/**
 * How far the cart is from free shipping. A cart has no address, so this is for the customer's default one, or else the
 * shop's own country, or else the first zone. Undefined if spending more would not make shipping free there.
 */
export async function freeShippingFor(
  db: Database,
  shopperId: number,
  items: CartItem[],
  discount: number,
): Promise<FreeShipping | undefined> {
  const bought = items.filter(isPurchasable)
  const shipped = bought.filter(item => item.requiresShipping)
  if (!shipped.length) return undefined
  const shipping = await readSetting(db, 'shipping')
  if (!shipping.zones.some(zone => zone.methods.some(method => method.freeFrom !== null))) return undefined

  const [tax, addresses] = await Promise.all([readSetting(db, 'tax'), listAddresses(db, shopperId)])
  const saved = addresses.find(address => address.isDefault)
  const country = saved?.address.country || tax.homeCountry || shipping.zones[0]?.countries[0] || ''
  const grams = sum(shipped.map(item => item.grams * item.quantity))
  const from = Math.min(...(zoneOf(shipping, country)?.methods ?? [])
    .filter(method => !method.pickup && takesWeight(method, grams))
    .map(({ price, perKilogram, freeFrom }) => price || perKilogram ? freeFrom ?? Infinity : 0))
  if (!from || from === Infinity) return undefined

  // Priced as checkout will, since a price can lose its tax abroad.
  const address = saved?.address ?? { country, region: tax.homeRegion ?? '', postalCode: tax.homePostalCode }
  const { subtotal } = quote(bought, null, { address, shippingMethod: '', shipping: { zones: [] }, tax })
  const everywhere = shipping.zones.length === 1 && !shipping.zones[0]?.countries.length
  return { from, left: Math.max(from - subtotal + discount, 0), country: everywhere ? '' : country }
}
