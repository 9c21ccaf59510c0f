import { archiveProduct } from '../../../../domain/products/save'
import { defineRoute } from '#server/utils/errors'
import { idParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => archiveProduct(useDb(), idParam(event, 'id')))
