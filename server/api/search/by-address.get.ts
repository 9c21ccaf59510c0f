import { cardsById } from '#server/domain/catalog/cards'
import { searchByAddress } from '#server/domain/search/by-address'
import { useDb } from '#server/utils/shop'

/** One row of a grid. */
const MAX_PRODUCTS = 4

export default defineEventHandler(async (event) => {
  const { path } = getQuery(event)
  const ids = await searchByAddress(useDb(), typeof path === 'string' ? path : '', MAX_PRODUCTS)
  return { items: await cardsById(useDb(), ids) }
})
