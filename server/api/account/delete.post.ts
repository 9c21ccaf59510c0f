import { defineRoute } from '#server/define-route'
import { deleteAccount } from '#server/domain/accounts/profile'
import { protectSampleCustomer } from '#server/domain/accounts/sample-customer'
import { requireCustomer, setSessionCookie } from '#server/utils/session'
import { useDb, useSettings } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { AccountDeletion } from '#shared/schemas/account'

export default defineRoute({ body: AccountDeletion }, async (event, readBody) => {
  const session = await requireCustomer(event)
  protectSampleCustomer(session.user, useSettings().demo)
  const { password } = await readBody()
  await throttle(event, 'password', session.user.email, () => deleteAccount(useDb(), session, password))
  setSessionCookie(event, null)
  return { user: null }
})
