import { endSession } from '#server/domain/accounts/sessions'
import { defineRoute } from '#server/utils/errors'
import { sessionOfCookie, setSessionCookie } from '#server/utils/session'
import { useDb } from '#server/utils/shop'

export default defineRoute(async (event) => {
  const session = await sessionOfCookie(event)
  if (session) await endSession(useDb(), session)
  setSessionCookie(event, null)
  return { user: null }
})
