import { resetPassword } from '#server/domain/accounts/password-reset'
import { signIn } from '#server/domain/customers/sign-in'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { sessionOfCookie, setSessionCookie } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { PasswordReset } from '#shared/schemas/account'

export default defineRoute(async (event) => {
  const proof = await resetPassword(useDb(), await readInput(event, PasswordReset))
  setSessionCookie(event, await signIn(useDb(), proof, await sessionOfCookie(event)))
  return { user: proof.user }
})
