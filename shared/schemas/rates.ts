import * as v from 'valibot'
import { MAX_PRICE } from '../limits'
import { msg } from '../messages'
import { compactPostalCode } from '../postal-codes'
import { regionCode, regionsOf } from '../regions'
import { MAX_TAX_CLASS_LENGTH, toTaxClass } from '../tax-class'
import { CountryCode } from './address'
import { Checkbox, longText, optionalText, requiredText, wholeNumber } from './fields'

export const Amount = wholeNumber(0, MAX_PRICE, msg('Enter an amount of zero or more, without thousands separators.'))

export const Percent = v.pipe(
  v.number(msg('Enter a percentage, such as 19 or 8.875.')),
  v.minValue(0, msg('Enter a percentage from 0 to 100.')),
  v.maxValue(100, msg('Enter a percentage from 0 to 100.')),
  v.check(percent => Number(percent.toFixed(4)) === percent, msg('Use at most four decimals.')),
)

function allDiffer(keys: string[]): boolean {
  return new Set(keys).size === keys.length
}

export const Pickup = v.object({
  place: v.pipe(longText(300), v.nonEmpty(msg('Say where the buyer picks it up.'))),
  hours: v.optional(longText(300), ''),
})
export type Pickup = v.InferOutput<typeof Pickup>

export const ShippingMethod = v.object({
  name: requiredText(msg('Name the method, such as Standard.'), 60),
  price: Amount,
  /** Added for each started kilogram. Zero makes the price flat. */
  perKilogram: v.optional(Amount, 0),
  /** The method is not offered for a heavier order. */
  maxGrams: v.nullish(wholeNumber(1, 1_000_000_000, msg('Enter a weight above zero.')), null),
  /** Free where the goods come to this much, after any discount. */
  freeFrom: v.nullish(Amount, null),
  /** Set if the buyer collects the order. */
  pickup: v.nullish(Pickup),
})
export type ShippingMethod = v.InferOutput<typeof ShippingMethod>

export const ShippingZone = v.object({
  name: requiredText(msg('Name the zone, such as Europe.'), 60),
  /** An empty list means every country that is in no other zone. */
  countries: v.pipe(v.array(CountryCode), v.maxLength(300)),
  methods: v.pipe(
    v.array(ShippingMethod),
    v.minLength(1, msg('Give the zone at least one method.')),
    v.maxLength(10, msg('A zone has at most 10 methods.')),
    v.check(methods => allDiffer(methods.map(({ name }) => name.toLowerCase())), msg('Give each method its own name.')),
  ),
})
export type ShippingZone = v.InferOutput<typeof ShippingZone>

/** A shop without zones ships free to anywhere. */
export const ShippingRules = v.object({
  zones: v.pipe(
    v.array(ShippingZone),
    v.maxLength(100, msg('A shop has at most 100 zones.')),
    v.check(
      zones => allDiffer(zones.flatMap(({ countries }) => countries.length ? countries : ['*'])),
      msg('A country can be in only one zone, and only one zone can be for everywhere else.'),
    ),
  ),
})
export type ShippingRules = v.InferOutput<typeof ShippingRules>

export const TaxClass = v.pipe(optionalText(MAX_TAX_CLASS_LENGTH), v.transform(toTaxClass))

const PostalPattern = v.pipe(
  optionalText(20),
  v.check(
    pattern => /^[A-Z\d]+\*?$/.test(compactPostalCode(pattern)),
    msg('Enter a postal code, or its start and a star, such as 35*.'),
  ),
)

export const TaxRate = v.pipe(
  v.object({
    country: CountryCode,
    /** Blank for the whole country. A region's rate replaces the country's. */
    region: v.optional(optionalText(100), ''),
    /** Blank is the standard class. */
    class: v.optional(TaxClass),
    /** Empty for all. */
    postalCodes: v.optional(v.pipe(
      v.array(PostalPattern, msg('Send the postal codes as a list.')),
      v.maxLength(200, msg('A rate has at most 200 postal codes.')),
    )),
    percent: Percent,
    /** Shipping is taxed at the standard class's rate, so only there does this count. */
    onShipping: Checkbox,
  }),
  v.forward(v.check(
    ({ country, region }) => !region || !regionsOf(country) || regionCode(country, region) !== null,
    msg('This country has no such region.'),
  ), ['region']),
)
export type TaxRate = v.InferOutput<typeof TaxRate>

/** One key for each place and class that a rate covers. */
function coverageOf(rate: TaxRate): string[] {
  const codes = rate.postalCodes?.length ? new Set(rate.postalCodes.map(compactPostalCode)) : ['']
  const region = regionCode(rate.country, rate.region)
  return [...codes].map(code => JSON.stringify([rate.country, region, code, rate.class ?? '']))
}

export const TaxRateList = v.pipe(v.array(TaxRate), v.maxLength(500, msg('A shop has at most 500 rates.')))

export const TaxRules = v.pipe(
  v.object({
    pricesIncludeTax: Checkbox,
    /** Where the shop is. Blank if the merchant has not said. */
    homeCountry: v.nullish(v.union([v.literal(''), CountryCode], msg('Choose a country by its two-letter code.'))),
    homeRegion: v.optional(optionalText(100)),
    homePostalCode: v.optional(optionalText(20)),
    /** Takes the home country's tax out of a price that includes it, where the item is not taxed. */
    netAbroad: v.optional(v.boolean(msg('Send true or false.'))),
    rates: v.pipe(
      TaxRateList,
      v.check(rates => allDiffer(rates.flatMap(coverageOf)), msg('Give each place one rate in each class.')),
    ),
  }),
  v.forward(v.check(
    ({ netAbroad, homeCountry }) => !netAbroad || Boolean(homeCountry),
    msg('Choose the country whose tax your prices include.'),
  ), ['homeCountry']),
)
export type TaxRules = v.InferOutput<typeof TaxRules>
