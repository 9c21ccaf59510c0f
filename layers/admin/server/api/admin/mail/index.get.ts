import { listUnsentMail } from '../../../domain/mail'
import { readFilter } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listUnsentMail(useDb(), readFilter(event)))
