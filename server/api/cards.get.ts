import { cardsBySlug } from '#server/domain/catalog/cards'
import { t } from '#server/language'
import { useDb } from '#server/utils/shop'
import { CardsRequest } from '#shared/schemas/catalog'
import { parseInput } from '#shared/schemas/parse'

export default defineEventHandler(async (event) => {
  const { slug } = parseInput(CardsRequest, { slug: [getQuery(event).slug ?? []].flat() }, t)
  return { items: await cardsBySlug(useDb(), slug) }
})
