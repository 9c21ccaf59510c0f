import { readOverview } from '../../domain/overview'
import { defineRoute } from '#server/utils/errors'
import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'

export default defineRoute(() => readOverview(useDb(), useSettings().locale, useProviders()))
