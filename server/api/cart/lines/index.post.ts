import { defineRoute } from '#server/define-route'
import { addLine } from '#server/domain/cart/lines'
import { ensureSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { NewCartLine } from '#shared/schemas/cart'

export default defineRoute({ body: NewCartLine }, async (event, readBody) => {
  const line = await readBody()
  const { shopperId } = await ensureSession(event)
  return addLine(useDb(), shopperId, line)
})
