import { listPages } from '../../../domain/pages'
import { readFilter } from '../../../utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => listPages(useDb(), readFilter(event)))
