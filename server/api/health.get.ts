import { useDb } from '#server/utils/shop'
import { ShopError } from '#shared/errors'

export default defineEventHandler(async () => {
  await useDb().selectFrom('schema_version').select('version').execute().catch(() => {
    throw new ShopError('UNAVAILABLE', 'The database does not answer.', { retryAfter: 5 })
  })
  return { status: 'ok' }
})
