import * as v from 'valibot'
import { needsRegion } from '../countries'
import { msg } from '../messages'
import { isPostalCode, postalCodeExample } from '../postal-codes'
import { regionCode } from '../regions'
import { Address, AddressEntry } from './address'
import { CheckoutDetails } from './checkout'
import { Checkbox } from './fields'
import { msgWith } from './issue-message'

// Stricter address checks for what a person types into the shop's forms. The API itself does not apply them.

const TypedAddress = v.pipe(
  Address,
  v.forward(v.partialCheck(
    [['country'], ['region']],
    ({ country, region }) => !needsRegion(country) || regionCode(country, region) !== null,
    ({ input }) => input.country === 'CA'
      ? msg('Enter your province by its name or its code.')
      : msg('Enter your state by its name or its code.'),
  ), ['region']),
  v.forward(v.partialCheck(
    [['country'], ['postalCode']],
    ({ country, postalCode }) => isPostalCode(country, postalCode),
    msgWith<{ input: Pick<Address, 'country' | 'postalCode'> }>(
      'Enter a postal code such as {example}.',
      ({ input }) => ({ example: postalCodeExample(input.country) }),
    ),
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
    msg('Enter the billing address.'),
  ), ['billingAddress']),
  v.transform(({ billElsewhere, billingAddress, ...details }): CheckoutDetails =>
    ({ ...details, billingAddress: billElsewhere ? billingAddress : null })),
)
export const TypedAddressEntry = v.object({ ...AddressEntry.entries, address: TypedAddress })
