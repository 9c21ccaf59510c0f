import { suggestProducts } from '#server/domain/listing/suggestions'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'
import { firstText } from '#shared/listing-query'

export default defineRoute(event => suggestProducts(useDb(), firstText(getQuery(event).q)))
