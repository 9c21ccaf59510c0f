import { stockedCategories } from '#server/domain/listing/categories'
import { useDb } from '#server/utils/shop'

export default defineEventHandler(async () => ({
  items: (await stockedCategories(useDb())).map(({ slug, name, count }) => ({ slug, name, count })),
}))
