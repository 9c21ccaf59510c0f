import { COUNTRY_CODES } from '#shared/countries'
import type { CheckoutOptions } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { currentLanguage } from '../../language'
import { newToken } from '../accounts/tokens'
import { countryName } from '../orders/details'
import { readPaymentTerms } from '../payments/offers'
import type { Provider } from '../payments/provider'
import { zoneOf } from '../pricing/shipping'
import { readSetting } from '../settings/stored-settings'
import { legalPages } from '../shop/pages'

/** The country of the locale. One that the shop does not serve would open checkout with a refusal. */
async function likelyCountry(db: Database, locale: string): Promise<string> {
  const country = new Intl.Locale(locale).maximize().region ?? 'US'
  // Without languages, the locale is the merchant's own setting.
  if (!currentLanguage().offered.length) return country
  const shipping = await readSetting(db, 'shipping')
  return zoneOf(shipping, country) ? country : shipping.zones[0]?.countries[0] ?? country
}

/** Country names come from the server, because a browser's own may differ and cause a hydration mismatch. */
export async function checkoutOptions(db: Database, locale: string, providers: Provider[]): Promise<CheckoutOptions> {
  const { compare } = new Intl.Collator(locale)
  return {
    paymentMethods: (await readPaymentTerms(db, providers)).offers,
    countries: COUNTRY_CODES.map(code => ({ code, name: countryName(code, locale) }))
      .sort((a, b) => compare(a.name, b.name)),
    defaultCountry: (await readSetting(db, 'tax')).homeCountry || await likelyCountry(db, locale),
    legalPages: await legalPages(db),
    key: newToken(),
  }
}
