import { unfinishedPayments } from '#server/domain/payments/holds'
import { currentSession } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const session = await currentSession(event)
  return { items: session ? await unfinishedPayments(useDb(), session.shopperId) : [] }
})
