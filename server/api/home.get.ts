import { describeHome } from '#server/domain/shop/home'
import { fromCatalog } from '#server/utils/catalog-cache'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(event => fromCatalog(event, 'home', () => describeHome(useDb())))
