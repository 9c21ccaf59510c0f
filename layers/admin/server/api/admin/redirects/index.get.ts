import { useDb } from '#server/utils/shop'
import { listRedirects } from '#layers/admin/server/domain/redirects'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listRedirects(useDb(), readFilter(event)))
