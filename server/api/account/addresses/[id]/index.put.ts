import { editAddress } from '#server/domain/accounts/addresses'
import { defineRoute } from '#server/utils/errors'
import { idParam, readInput } from '#server/utils/input'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { isFromPage } from '#server/utils/visit'
import { AddressEntry } from '#shared/schemas/address'
import { TypedAddressEntry } from '#shared/schemas/address-forms'

export default defineRoute(async (event) => {
  const { shopperId } = await requireCustomer(event)
  const entry = await readInput(event, isFromPage(event) ? TypedAddressEntry : AddressEntry)
  return { items: await editAddress(useDb(), shopperId, idParam(event, 'id'), entry) }
})
