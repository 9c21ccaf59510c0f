import { receiveNotice } from '#server/domain/payments/notices'
import { providerOf } from '#server/domain/payments/provider'
import { readBytes } from '#server/utils/body'
import { nothingHere } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'

const MAX_EVENT_BYTES = 1024 * 1024

export default defineEventHandler(async (event) => {
  const stripe = providerOf(useProviders(), 'stripe')
  if (!stripe?.readWebhook) throw nothingHere()
  const notice = await stripe.readWebhook(await readBytes(event, MAX_EVENT_BYTES), getHeader(event, 'stripe-signature') ?? '')
  if (notice) await receiveNotice(useDb(), stripe, notice)
  return { received: true }
})
