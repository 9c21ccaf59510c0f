import { listCustomers } from '../../domain/customers'
import { readFilter } from '../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listCustomers(useDb(), readFilter(event)))
