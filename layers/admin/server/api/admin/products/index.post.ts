import { saveProduct } from '../../../domain/products/save'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { useDb } from '#server/utils/shop'
import { MAX_PRODUCT_BYTES } from '#shared/product-limits'
import { ProductInput } from '#layers/admin/shared/products'

export default defineRoute(async event => saveProduct(useDb(), await readInput(event, ProductInput, MAX_PRODUCT_BYTES)))
