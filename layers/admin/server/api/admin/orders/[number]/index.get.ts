import { requireOrder } from '#server/domain/orders/read'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { replyWithOrder } from '#layers/admin/server/utils/orders'

export default defineEventHandler(async event => replyWithOrder(await requireOrder(useDb(), idParam(event, 'number'))))
