import { barePostalCode, compactPostalCode } from '#shared/postal-codes'
import { regionCode } from '#shared/regions'
import type { Destination } from '#shared/schemas/address'
import type { TaxRate, TaxRules } from '#shared/schemas/rates'
import type { TaxAtRate } from '#shared/types/quote'
import { groupBy } from '../../db/batches'
import { sum } from './rounding'

const WHOLE_CODE = 100

/** How many characters of the postal code the pattern names. 0 if it does not match. */
function postalMatch(pattern: string, { country, postalCode }: Destination): number {
  const codes = [compactPostalCode(postalCode ?? ''), barePostalCode(country, postalCode ?? '')]
  const wanted = compactPostalCode(pattern)
  if (!wanted.endsWith('*')) return codes.includes(wanted) ? WHOLE_CODE + wanted.length : 0
  return codes.some(code => code.startsWith(wanted.slice(0, -1))) ? wanted.length - 1 : 0
}

/** Higher for a rate that names the place more closely: postal code, region, country. -1 if it is for another place. */
function specificity({ country, region, postalCodes = [] }: TaxRate, place: Destination): number {
  if (country !== place.country) return -1
  if (region && regionCode(country, region) !== regionCode(country, place.region)) return -1
  const postal = Math.max(0, ...postalCodes.map(pattern => postalMatch(pattern, place)))
  return postalCodes.length && !postal ? -1 : postal * 2 + (region ? 1 : 0)
}

/** Gives the rate of a tax class, or none where the place has no tax. */
export type RateOfClass = (taxClass?: string) => TaxRate | undefined

/** A class takes its most specific rate at this place, or the standard one if it has none there. */
export function ratesAt({ rates }: TaxRules, place: Destination): RateOfClass {
  const ranked = rates.map(rate => ({ rate, rank: specificity(rate, place) }))
    .filter(({ rank }) => rank >= 0).sort((a, b) => b.rank - a.rank)
  const standard = ranked.find(({ rate }) => !rate.class)
  return (taxClass) => {
    const own = ranked.find(({ rate }) => taxClass && rate.class === taxClass)
    // A part of a country that has no tax, such as the Canary Islands, has no reduced tax either.
    const isTaxFreeArea = own && standard?.rate.percent === 0 && standard.rank > own.rank
    return (isTaxFreeArea ? standard : own ?? standard)?.rate
  }
}

/** Where the shop is, if the merchant has said. */
export function homeOf({ homeCountry, homeRegion = '', homePostalCode }: TaxRules): Destination | undefined {
  return homeCountry ? { country: homeCountry, region: homeRegion, postalCode: homePostalCode } : undefined
}

/** True if the country has rates by region and the address has no known region, so the tax could be wrong. */
export function lacksRegion({ rates }: TaxRules, { country, region }: Destination): boolean {
  return rates.some(rate => rate.country === country && rate.region) && regionCode(country, region) === null
}

/** An amount with its tax in it. */
export interface TaxedAmount {
  taxPercent: number
  amount: number
  tax: number
}

/** Lowest rate first. */
export function sumByRate(amounts: TaxedAmount[]): TaxAtRate[] {
  const groups = groupBy(amounts.filter(({ amount }) => amount), ({ taxPercent }) => taxPercent)
  return [...groups].sort(([a], [b]) => a - b).map(([percent, group]) => {
    const tax = sum(group.map(part => part.tax))
    return { percent, net: sum(group.map(part => part.amount)) - tax, tax }
  })
}
