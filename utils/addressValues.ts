import type { FormValues } from '#shared/forms'
import type { Address } from '#shared/schemas/address'

const BLANK: Readonly<Address> = { name: '', line1: '', line2: '', city: '', region: '', postalCode: '', country: '' }

/** An address as form values for AddressFields. A missing field is blank, so it clears the previous address's. */
export function addressValues(address: Partial<Address>): FormValues {
  return Object.fromEntries(Object.entries({ ...BLANK, ...address }).map(([key, text]) => [`address.${key}`, text]))
}
