import { readFilter } from '#server/utils/admin'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(async (event) => {
  const pages = await useDb().selectFrom('pages').select(['id', 'slug', 'title']).execute()
  const items = pages.filter(page => page.title.includes(readFilter(event).q ?? ''))
  return { items, total: items.length, page: 1, pageSize: 100 }
})
