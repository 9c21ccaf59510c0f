import { readTextPage } from '#server/domain/shop/pages'
import { textParam } from '#server/utils/input'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(event => readTextPage(useDb(), textParam(event, 'slug')))
