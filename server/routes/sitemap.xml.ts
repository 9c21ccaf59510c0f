import { publicPaths, sitemapXml } from '#server/domain/catalog/sitemap'
import { useDb, useSettings } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const { part } = getQuery(event)
  const xml = sitemapXml(useSettings().siteUrl, await publicPaths(useDb()), part === undefined ? undefined : Number(part))
  setResponseHeaders(event, { 'content-type': 'application/xml; charset=utf-8', 'cache-control': 'public, max-age=3600' })
  return xml
})
