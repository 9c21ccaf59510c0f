import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findAdminRedirect } from '#layers/admin/server/domain/redirects'

export default defineEventHandler(event => findAdminRedirect(useDb(), idParam(event, 'id')))
