import { defineRoute } from '#server/define-route'
import { authenticate } from '#server/domain/accounts/users'
import { signIn } from '#server/domain/customers/sign-in'
import { sessionOfCookie, setSessionCookie } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { Credentials } from '#shared/schemas/account'

export default defineRoute({ body: Credentials }, async (event, readBody) => {
  const credentials = await readBody()
  const proof = await throttle(event, 'password', credentials.email, () => authenticate(useDb(), credentials))
  setSessionCookie(event, await signIn(useDb(), proof, await sessionOfCookie(event)))
  return { user: proof.user }
})
