import type { FormValues } from '#shared/forms'
import type { Address } from '#shared/schemas/address'

const BLANK: Readonly<Address> = { name: '', line1: '', line2: '', city: '', region: '', postalCode: '', country: '' }

/** An address as AddressFields holds it. What is left out is blank, so nothing of an earlier address stays. */
export function addressValues(address: Partial<Address>): FormValues {
  return Object.fromEntries(Object.entries({ ...BLANK, ...address }).map(([key, text]) => [`address.${key}`, text]))
}
