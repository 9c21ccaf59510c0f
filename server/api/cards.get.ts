import { cardsBySlug } from '#server/domain/catalog/cards'
import { useDb } from '#server/utils/shop'
import { CardsRequest } from '#shared/schemas/catalog'
import { parseInput } from '#shared/schemas/parse'

export default defineEventHandler(async (event) => {
  const { slug } = parseInput(CardsRequest, { slug: [getQuery(event).slug ?? []].flat() })
  return { items: await cardsBySlug(useDb(), slug) }
})
