import { removeCode } from '#server/domain/cart/code'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async event => removeCode(useDb(), (await ensureSession(event)).shopperId))
