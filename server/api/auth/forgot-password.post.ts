import { defineRoute } from '#server/define-route'
import { requestReset } from '#server/domain/accounts/password-reset'
import { useDb, useSettings } from '#server/utils/shop'
import { throttle } from '#server/utils/throttle'
import { ResetRequest } from '#shared/schemas/account'

export default defineRoute({ body: ResetRequest }, async (event, readBody) => {
  const { email } = await readBody()
  await throttle(event, 'reset', email, () => requestReset(useDb(), email, useSettings().demo))
  return {}
})
