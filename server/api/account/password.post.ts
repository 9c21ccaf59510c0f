import { defineRoute } from '#server/define-route'
import { changePassword } from '#server/domain/accounts/profile'
import { protectSampleCustomer } from '#server/domain/accounts/sample-customer'
import { requireCustomer, setSessionCookie } from '#server/utils/session'
import { useDb, useSettings } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { PasswordChange } from '#shared/schemas/account'

export default defineRoute({ body: PasswordChange }, async (event, readBody) => {
  const session = await requireCustomer(event)
  protectSampleCustomer(session.user, useSettings().demo)
  const change = await readBody()
  const renewed = await throttle(event, 'password', session.user.email, () => changePassword(useDb(), session, change))
  setSessionCookie(event, renewed)
  return { user: session.user }
})
