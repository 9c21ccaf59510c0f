import * as v from 'valibot'
import { needsRegion, regionLabel } from '../countries'
import { postalCodeError } from '../postal-codes'
import { regionCode } from '../regions'
import { Address, AddressEntry } from './address'
import { CheckoutDetails } from './checkout'
import { Checkbox } from './fields'

// Stricter address checks for what a person types into the shop's forms. The API itself does not apply them.

const TypedAddress = v.pipe(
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

export const TypedCheckoutDetails = v.pipe(
  v.object({
    ...CheckoutDetails.entries,
    address: TypedAddress,
    billElsewhere: Checkbox,
    billingAddress: v.nullish(TypedAddress),
  }),
  // Without JavaScript, this error is what brings the billing address's fields onto the page.
  v.forward(v.partialCheck(
    [['billElsewhere'], ['billingAddress']],
    ({ billElsewhere, billingAddress }) => !billElsewhere || Boolean(billingAddress),
    'Enter the billing address.',
  ), ['billingAddress']),
  v.transform(({ billElsewhere, billingAddress, ...details }): CheckoutDetails =>
    ({ ...details, billingAddress: billElsewhere ? billingAddress : null })),
)
export const TypedAddressEntry = v.object({ ...AddressEntry.entries, address: TypedAddress })
