import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { resendMail } from '#layers/admin/server/domain/mail'

export default defineEventHandler(async (event) => {
  await resendMail(useDb(), idParam(event, 'id'))
  return {}
})
