import { defineRoute } from '#server/define-route'
import { answerTestPayment } from '#server/domain/payment-providers/test-payment/provider'
import { nothingHere } from '#server/utils/input'
import { orderParam } from '#server/utils/order'
import { useDb, useSettings } from '#server/utils/shop'
import { TestPayment } from '#shared/schemas/checkout'

export default defineRoute({ body: TestPayment }, async (event, readBody) => {
  if (!useSettings().demo) throw nothingHere()
  const { answer } = await readBody()
  return { redirectUrl: await answerTestPayment(useDb(), await orderParam(event), answer) }
})
