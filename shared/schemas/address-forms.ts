import * as v from 'valibot'
import { needsRegion, regionLabel } from '../countries'
import { postalCodeError } from '../postal-codes'
import { regionCode } from '../regions'
import { Address, AddressEntry } from './address'
import { CheckoutDetails } from './checkout'

// Stricter address checks for what a person types into the shop's forms. The API itself does not apply them.

export const TypedAddress = v.pipe(
  Address,
  v.forward(v.partialCheck(
    [['country'], ['region']],
    ({ country, region }) => !needsRegion(country) || regionCode(country, region) !== null,
    ({ input }) => `Enter your ${regionLabel(input.country)?.toLowerCase()} by its name or its code.`,
  ), ['region']),
  v.forward(v.partialCheck(
    [['country'], ['postalCode']],
    ({ country, postalCode }) => !postalCodeError(country, postalCode),
    ({ input }) => postalCodeError(input.country, input.postalCode) ?? '',
  ), ['postalCode']),
)

export const TypedCheckoutDetails = v.object({
  ...CheckoutDetails.entries,
  address: TypedAddress,
  billingAddress: v.nullish(TypedAddress),
})
export const TypedAddressEntry = v.object({ ...AddressEntry.entries, address: TypedAddress })
