import { openProduct } from '../../../../domain/products/open'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => openProduct(useDb(), idParam(event, 'id')))
