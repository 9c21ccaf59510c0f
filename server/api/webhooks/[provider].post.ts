import { receiveNotice } from '#server/domain/payments/notices'
import { providerOf } from '#server/domain/payments/provider'
import { readBytes } from '#server/utils/body'
import { nothingHere } from '#server/utils/input'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'

const MAX_EVENT_BYTES = 1024 * 1024

export default defineEventHandler(async (event) => {
  const provider = providerOf(useProviders(), getRouterParam(event, 'provider') ?? '')
  if (!provider?.readWebhook) throw nothingHere()
  const notice = await provider.readWebhook(await readBytes(event, MAX_EVENT_BYTES), getHeaders(event))
  if (notice) await receiveNotice(useDb(), provider, notice)
  return { received: true }
})
