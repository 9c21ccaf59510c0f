import { regionCode } from '#shared/regions'
import type { Destination } from '#shared/schemas/address'
import type { TaxRate, TaxRules } from '#shared/schemas/rates'

/** The region's rate, or the country's if the region has none. */
export function taxRateFor({ rates }: TaxRules, { country, region }: Destination): TaxRate | undefined {
  const inCountry = rates.filter(rate => rate.country === country)
  const code = regionCode(country, region)
  return inCountry.find(rate => rate.region && regionCode(country, rate.region) === code)
    ?? inCountry.find(rate => !rate.region)
}

/** True if the country has rates by region and the address has no known region, so the tax could be wrong. */
export function lacksRegion({ rates }: TaxRules, { country, region }: Destination): boolean {
  return rates.some(rate => rate.country === country && rate.region) && regionCode(country, region) === null
}
