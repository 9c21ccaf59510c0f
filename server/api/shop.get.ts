import { describeShop } from '#server/domain/shop/storefront'
import { fromCatalog } from '#server/utils/catalog-cache'
import { useDb, useSettings } from '#server/utils/shop'

export default defineEventHandler(event => fromCatalog(event, 'shop', () => describeShop(useDb(), useSettings())))
