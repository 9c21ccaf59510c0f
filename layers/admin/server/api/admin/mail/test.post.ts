import { requireCustomer } from '#server/utils/session'
import { useDb, useSettings } from '#server/utils/shop'
import { sendTestMail } from '#layers/admin/server/domain/test-mail'

export default defineEventHandler(async (event) => {
  const { user } = await requireCustomer(event)
  return sendTestMail(useDb(), useSettings(), user.email)
})
