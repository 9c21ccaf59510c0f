import { defineRoute } from '#server/define-route'
import { editAddress } from '#server/domain/accounts/addresses'
import { idParam } from '#server/utils/input'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { AddressEntry } from '#shared/schemas/address'
import { TypedAddressEntry } from '#shared/schemas/address-forms'

export default defineRoute({ body: AddressEntry, pageBody: TypedAddressEntry }, async (event, readBody) => {
  const { shopperId } = await requireCustomer(event)
  const entry = await readBody()
  return { items: await editAddress(useDb(), shopperId, idParam(event, 'id'), entry) }
})
