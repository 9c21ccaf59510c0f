import { publicPaths, sitemapXml } from '#server/domain/catalog/sitemap'
import { currentLanguage } from '#server/language'
import { useDb, useSettings } from '#server/utils/shop'

export default defineEventHandler(async (event) => {
  const { part } = getQuery(event)
  const paths = await publicPaths(useDb())
  const number = part === undefined ? undefined : Number(part)
  const xml = sitemapXml(useSettings().siteUrl, paths, number, currentLanguage().offered)
  setResponseHeaders(event, {
    'content-type': 'application/xml; charset=utf-8',
    'cache-control': 'public, max-age=3600',
  })
  return xml
})
