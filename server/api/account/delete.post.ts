import { deleteAccount } from '#server/domain/accounts/profile'
import { protectSampleCustomer } from '#server/domain/accounts/sample-customer'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { requireCustomer, setSessionCookie } from '#server/utils/session'
import { useDb, useSettings } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { AccountDeletion } from '#shared/schemas/account'

export default defineRoute(async (event) => {
  const session = await requireCustomer(event)
  protectSampleCustomer(session.user, useSettings().demo)
  const { password } = await readInput(event, AccountDeletion)
  await throttle(event, 'password', session.user.email, () => deleteAccount(useDb(), session, password))
  setSessionCookie(event, null)
  return { user: null }
})
