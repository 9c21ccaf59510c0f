import { groupBy } from '#server/db/batches'
import type { StoredSettings } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { regionCode } from '#shared/regions'
import { parseInput } from '#shared/schemas/parse'
import { type ShippingRules, type TaxRate, TaxRules } from '#shared/schemas/rates'
import type { OrderSettings } from '#shared/schemas/settings'
import type { SettingsGroup, SettingsOf } from '#layers/admin/shared/settings'

// A field that a save leaves out keeps its stored value, also inside a list: an older program does not know it.

function overlay<Stored extends object>(stored: Stored, input: object): Stored {
  const given = Object.entries(input).filter(([name, value]) => name !== 'version' && value !== undefined)
  return { ...stored, ...Object.fromEntries(given) }
}

/** A method is known by its name and its zone's. */
function mergeShipping(stored: ShippingRules, { zones }: ShippingRules): ShippingRules {
  return {
    zones: zones.map((zone) => {
      const before = stored.zones.find(({ name }) => name === zone.name)?.methods
      const methods = zone.methods.map(({ pickup, ...method }) => {
        const kept = pickup === undefined ? before?.find(({ name }) => name === method.name)?.pickup : pickup
        return kept ? { ...method, pickup: kept } : method
      })
      return { ...zone, methods }
    }),
  }
}

/** Rates have no ids. So those of one place are paired by their percentage, and the rest in order. */
function pairRates(sent: TaxRate[], stored: TaxRate[]): [TaxRate, TaxRate | undefined][] {
  const free = sent.length === stored.length ? [...stored] : []
  const takeAt = (index: number): TaxRate | undefined => index < 0 ? undefined : free.splice(index, 1)[0]
  const samePercent = sent.map(rate => takeAt(free.findIndex(({ percent }) => percent === rate.percent)))
  return sent.map((rate, index) => [rate, samePercent[index] ?? takeAt(0)])
}

function mergeRates(stored: TaxRate[], rates: TaxRate[]): TaxRate[] {
  const placeOf = ({ country, region }: TaxRate): string => `${country} ${regionCode(country, region)}`
  const isFromOlderProgram = rates.every(rate => rate.class === undefined && !rate.postalCodes)
  const before = groupBy(isFromOlderProgram ? stored : [], placeOf)
  const pairs = [...groupBy(rates, placeOf)].flatMap(([place, sent]) => pairRates(sent, before.get(place) ?? []))
  const storedOf = new Map(pairs)
  return rates.map((rate) => {
    const known = storedOf.get(rate) ?? rate
    return { ...rate, class: known.class ?? '', postalCodes: known.postalCodes ?? [] }
  })
}

function mergeTax(stored: TaxRules, input: SettingsOf<'tax'>): TaxRules {
  const merged = overlay(stored, { ...input, rates: mergeRates(stored.rates, input.rates) })
  return parseInput(TaxRules, { ...merged, homeCountry: merged.homeCountry ?? '' }, t)
}

function mergeOrders(stored: OrderSettings, input: SettingsOf<'orders'>): OrderSettings {
  const given = input.seller === null ? { name: '', address: '', taxId: '' } : input.seller
  const seller = overlay(stored.seller, given ?? {})
  const missing = (['name', 'address'] as const).find(field => !seller[field])
  if (missing && Object.values(seller).some(Boolean)) {
    throw fieldError('INVALID_INPUT', `seller.${missing}`, missing === 'name'
      ? t('An invoice needs the seller’s name.')
      : t('An invoice needs the seller’s address.'))
  }
  return { ...overlay(stored, input), seller }
}

export const MERGES: {
  [Group in SettingsGroup]: (stored: StoredSettings[Group], input: SettingsOf<Group>) => StoredSettings[Group]
} = { look: overlay, payment: overlay, shipping: mergeShipping, tax: mergeTax, orders: mergeOrders }
