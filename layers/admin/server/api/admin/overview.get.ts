import { useProviders } from '#server/utils/payments'
import { useDb, useSettings } from '#server/utils/shop'
import { readOverview } from '#layers/admin/server/domain/overview'

export default defineEventHandler(() => readOverview(useDb(), useSettings(), useProviders()))
