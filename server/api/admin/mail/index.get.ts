import { listUnsentMail } from '#server/domain/admin/mail'
import { readFilter } from '#server/utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listUnsentMail(useDb(), readFilter(event)))
