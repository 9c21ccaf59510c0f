import { defineRoute } from '#server/define-route'
import { resetPassword } from '#server/domain/accounts/password-reset'
import { signIn } from '#server/domain/customers/sign-in'
import { sessionOfCookie, setSessionCookie } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { PasswordReset } from '#shared/schemas/account'

export default defineRoute({ body: PasswordReset }, async (event, readBody) => {
  const proof = await resetPassword(useDb(), await readBody())
  setSessionCookie(event, await signIn(useDb(), proof, await sessionOfCookie(event)))
  return { user: proof.user }
})
