import { defineRoute } from '#server/define-route'
import { applyCode } from '#server/domain/cart/code'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { EnteredCode } from '#shared/schemas/discount'

export default defineRoute({ body: EnteredCode }, async (event, readBody) => {
  const { code } = await readBody()
  const { shopperId } = await ensureSession(event)
  return throttle(event, 'code', shopperId, () => applyCode(useDb(), shopperId, code))
})
