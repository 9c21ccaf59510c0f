import { checkoutOptions } from '#server/domain/checkout/options'
import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'

export default defineEventHandler(() => checkoutOptions(useDb(), useSettings().locale, useProviders()))
