import { suggestProducts } from '#server/domain/listing/suggestions'
import { useDb } from '#server/utils/shop'
import { firstText } from '#shared/listing-query'

export default defineEventHandler(event => suggestProducts(useDb(), firstText(getQuery(event).q)))
