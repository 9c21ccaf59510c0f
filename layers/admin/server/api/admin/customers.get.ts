import { useDb } from '#server/utils/shop'
import { listCustomers } from '#layers/admin/server/domain/customers'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listCustomers(useDb(), readFilter(event)))
