import { checkoutOptions } from '#server/domain/checkout/options'
import { currentLanguage } from '#server/language'
import { useProviders } from '#server/utils/payments'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(() => checkoutOptions(useDb(), currentLanguage().locale, useProviders()))
