import { defineRoute } from '#server/define-route'
import { changeProfile } from '#server/domain/accounts/profile'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { Profile } from '#shared/schemas/account'

export default defineRoute({ body: Profile }, async (event, readBody) => {
  const { user } = await requireCustomer(event)
  return { user: await changeProfile(useDb(), user, await readBody()) }
})
