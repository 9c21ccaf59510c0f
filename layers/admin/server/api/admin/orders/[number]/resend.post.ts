import { defineRoute } from '#server/define-route'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { resendOrderMail } from '#layers/admin/server/domain/orders/mails'
import { actorOf, replyWithOrder } from '#layers/admin/server/utils/orders'
import { MailToResend } from '#layers/admin/shared/orders'

export default defineRoute({ body: MailToResend }, async (event, readBody) => {
  const mail = await readBody()
  return replyWithOrder(await resendOrderMail(useDb(), idParam(event, 'number'), mail, await actorOf(event)))
})
