import { useSettings } from '#server/utils/shop'

// Private and filtered pages are not barred here, since a crawler has to fetch a page to see its noindex.
export default defineEventHandler((event) => {
  setResponseHeaders(event, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'public, max-age=3600' })
  return `User-agent: *\nDisallow: /api/\n\nSitemap: ${useSettings().siteUrl}/sitemap.xml\n`
})
