import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { findPage } from '#layers/admin/server/domain/pages'

export default defineEventHandler(event => findPage(useDb(), idParam(event, 'id')))
