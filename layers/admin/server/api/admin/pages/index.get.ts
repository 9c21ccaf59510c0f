import { useDb } from '#server/utils/shop'
import { listPages } from '#layers/admin/server/domain/pages'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listPages(useDb(), readFilter(event)))
