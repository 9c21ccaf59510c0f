import { checkoutOptions } from '#server/domain/checkout/options'
import { defineRoute } from '#server/utils/errors'
import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'

export default defineRoute(() => checkoutOptions(useDb(), useSettings().locale, useProviders()))
