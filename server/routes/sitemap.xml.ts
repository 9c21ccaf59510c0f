import { publicPaths, sitemapXml } from '#server/domain/catalog/sitemap'
import { useDb, useSettings } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const { part } = getQuery(event)
  const paths = await publicPaths(useDb())
  const xml = sitemapXml(useSettings().siteUrl, paths, part === undefined ? undefined : Number(part))
  setResponseHeaders(event, {
    'content-type': 'application/xml; charset=utf-8',
    'cache-control': 'public, max-age=3600',
  })
  return xml
})
