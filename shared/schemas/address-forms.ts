import * as v from 'valibot'
import { needsRegion, regionLabel } from '../countries'
import { postalCodeSlip } from '../postal-codes'
import { regionCode } from '../regions'
import { Address, AddressEntry } from './address'
import { CheckoutDetails } from './checkout'

// The shop's own pages catch a person's slips by country. A program's address is taken as it comes.

const TypedAddress = v.pipe(
  Address,
  v.forward(v.partialCheck(
    [['country'], ['region']],
    ({ country, region }) => !needsRegion(country) || regionCode(country, region) !== null,
    ({ input }) => `Enter your ${regionLabel(input.country)?.toLowerCase()} by its name or its code.`,
  ), ['region']),
  v.forward(v.partialCheck(
    [['country'], ['postalCode']],
    ({ country, postalCode }) => !postalCodeSlip(country, postalCode),
    ({ input }) => postalCodeSlip(input.country, input.postalCode) ?? '',
  ), ['postalCode']),
)

export const TypedCheckoutDetails = v.object({ ...CheckoutDetails.entries, address: TypedAddress })
export const TypedAddressEntry = v.object({ ...AddressEntry.entries, address: TypedAddress })
