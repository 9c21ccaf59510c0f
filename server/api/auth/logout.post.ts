import { endSession } from '#server/domain/accounts/sessions'
import { sessionOfCookie, setSessionCookie } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const session = await sessionOfCookie(event)
  if (session) await endSession(useDb(), session)
  setSessionCookie(event, null)
  return { user: null }
})
