import { useDb } from '#server/utils/shop'
import { listUnsentMail } from '#layers/admin/server/domain/mail'
import { readFilter } from '#layers/admin/server/utils/admin'

export default defineEventHandler(event => listUnsentMail(useDb(), readFilter(event)))
