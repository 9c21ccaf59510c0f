import { defineRoute } from '#server/define-route'
import { register } from '#server/domain/accounts/users'
import { signIn } from '#server/domain/customers/sign-in'
import { sessionOfCookie, setSessionCookie } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { Registration } from '#shared/schemas/account'

export default defineRoute({ body: Registration }, async (event, readBody) => {
  const registration = await readBody()
  const proof = await throttle(event, 'registration', registration.email, () => register(useDb(), registration))
  setSessionCookie(event, await signIn(useDb(), proof, await sessionOfCookie(event)))
  return { user: proof.user }
})
