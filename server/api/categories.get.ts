import { stockedCategories } from '#server/domain/listing/categories'
import { translateCategories } from '#server/domain/translations/records'
import { useDb } from '#server/utils/shop'
import type { CategoryCount } from '#shared/types/shop'

export default defineEventHandler(async () => {
  const stocked = await stockedCategories(useDb())
  const categories = stocked.map(({ slug, name, count }): CategoryCount => ({ slug, name, count }))
  return { items: await translateCategories(useDb(), categories) }
})
