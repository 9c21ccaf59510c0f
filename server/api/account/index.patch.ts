import { defineRoute } from '#server/define-route'
import { rename } from '#server/domain/accounts/profile'
import { requireCustomer } from '#server/utils/session'
import { useDb } from '#server/utils/shop'
import { Profile } from '#shared/schemas/account'

export default defineRoute({ body: Profile }, async (event, readBody) => {
  const { user } = await requireCustomer(event)
  const { name } = await readBody()
  return { user: await rename(useDb(), user, name) }
})
