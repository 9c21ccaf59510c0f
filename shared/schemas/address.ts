import * as v from 'valibot'
import { COUNTRY_CODES, hasPostalCodes } from '../countries'
import { msg } from '../messages'
import { Checkbox, optionalText, requiredText } from './fields'

export const CountryCode = v.pipe(
  requiredText(msg('Choose a country.'), 100),
  v.toUpperCase(),
  v.check(code => COUNTRY_CODES.includes(code), msg('Choose a country by its two-letter code, such as US.')),
)

/** As much of an address as shipping and tax depend on. */
export const Destination = v.object({
  postalCode: v.nullish(optionalText(20)),
  region: v.nullish(optionalText(100), ''),
  country: CountryCode,
})
export type Destination = v.InferOutput<typeof Destination>

export const Address = v.pipe(
  v.object({
    name: requiredText(msg('Enter the recipient’s name.'), 100),
    line1: requiredText(msg('Enter the street and number.'), 200),
    line2: v.nullish(optionalText(200), ''),
    city: requiredText(msg('Enter the town or city.'), 100),
    postalCode: v.nullish(optionalText(20), ''),
    region: Destination.entries.region,
    country: CountryCode,
  }),
  v.forward(v.partialCheck(
    [['country'], ['postalCode']],
    ({ country, postalCode }) => postalCode !== '' || !hasPostalCodes(country),
    msg('Enter the postal code.'),
  ), ['postalCode']),
)
export type Address = v.InferOutput<typeof Address>

export const AddressEntry = v.object({ address: Address, makeDefault: Checkbox })
export type AddressEntry = v.InferOutput<typeof AddressEntry>
