import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { addressesOfCustomer } from '#layers/admin/server/domain/customers'

export default defineEventHandler(async event => ({ items: await addressesOfCustomer(useDb(), idParam(event, 'id')) }))
