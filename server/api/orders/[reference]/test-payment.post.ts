import { answerTestPayment } from '#server/domain/payment-providers/test-payment/provider'
import { defineRoute } from '#server/utils/errors'
import { nothingHere, readInput } from '#server/utils/input'
import { orderParam } from '#server/utils/order'
import { useDb, useSettings } from '#server/utils/shop'
import { TestPayment } from '#shared/schemas/checkout'

export default defineRoute(async (event) => {
  if (!useSettings().demo) throw nothingHere()
  const { answer } = await readInput(event, TestPayment)
  return { redirectUrl: await answerTestPayment(useDb(), await orderParam(event), answer) }
})
