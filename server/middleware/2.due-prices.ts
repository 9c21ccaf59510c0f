import { revisionAtStart } from '../utils/catalog-cache'

// Before any route reads a price, sales that are due begin or end. A page and its API calls share one look-up.
export default defineEventHandler(async (event) => {
  if (!/^\/+api\/(?!health\b)/.test(event.path)) return
  // If the database is down, a route that reads reports that itself, or does without it.
  await (event.method === 'GET' ? revisionAtStart(event).catch(() => undefined) : revisionAtStart(event))
})
