import { COUNTRY_CODES } from '#shared/countries'
import type { CheckoutOptions } from '#shared/types/order'
import type { Database } from '../../db/tables'
import { newToken } from '../accounts/tokens'
import { countryName } from '../orders/details'
import { readPaymentTerms } from '../payments/offers'
import type { Provider } from '../payments/provider'
import { readSetting } from '../settings/stored-settings'
import { legalPages } from '../shop/pages'

/** Country names come from the server, because a browser's own may differ and cause a hydration mismatch. */
export async function checkoutOptions(db: Database, locale: string, providers: Provider[]): Promise<CheckoutOptions> {
  const { compare } = new Intl.Collator(locale)
  return {
    paymentMethods: (await readPaymentTerms(db, providers)).offers,
    countries: COUNTRY_CODES.map(code => ({ code, name: countryName(code, locale) }))
      .sort((a, b) => compare(a.name, b.name)),
    defaultCountry: (await readSetting(db, 'tax')).homeCountry || (new Intl.Locale(locale).maximize().region ?? 'US'),
    legalPages: await legalPages(db),
    key: newToken(),
  }
}
