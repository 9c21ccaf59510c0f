import { ShopError } from '#shared/errors'
import { categoryPath, productPath } from '#shared/paths'
import type { Database } from '../../db/tables'

/** The protocol's limit for one file. */
const MAX_URLS = 50_000

function toXml(root: 'urlset' | 'sitemapindex', addresses: string[]): string {
  const tag = root === 'urlset' ? 'url' : 'sitemap'
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    // Slugs are percent-encoded, which leaves nothing that XML would read as markup.
    ...addresses.map(address => `<${tag}><loc>${address}</loc></${tag}>`),
    `</${root}>\n`,
  ].join('\n')
}

/** The paths of the text pages, the categories that have products, and the public products, in a stable order. */
export async function publicPaths(db: Database): Promise<string[]> {
  const [pages, categories, products] = await Promise.all([
    db.selectFrom('pages').select('slug').orderBy('id').execute(),
    db.selectFrom('categories')
      .innerJoin('product_categories', 'category_id', 'categories.id')
      .innerJoin('listings', 'listings.product_id', 'product_categories.product_id')
      .select('categories.slug').groupBy('categories.id').orderBy('categories.id').execute(),
    db.selectFrom('listings').select('slug').orderBy('product_id').execute(),
  ])
  return [
    '/', '/products', '/categories',
    ...pages.map(({ slug }) => `/pages/${encodeURIComponent(slug)}`),
    ...categories.map(({ slug }) => categoryPath(slug)),
    ...products.map(({ slug }) => productPath(slug)),
  ]
}

/** The XML of one part. Without `part` it is the whole sitemap, or a sitemap index if one file is not enough. */
export function sitemapXml(siteUrl: string, paths: string[], part?: number): string {
  const parts = Math.ceil(paths.length / MAX_URLS)
  if (part === undefined && parts > 1) {
    const partUrls = Array.from({ length: parts }, (_, index) => `${siteUrl}/sitemap.xml?part=${index + 1}`)
    return toXml('sitemapindex', partUrls)
  }
  const number = part ?? 1
  if (!Number.isInteger(number) || number < 1 || number > parts) {
    throw new ShopError('NOT_FOUND', 'The sitemap has no such part. Begin at /sitemap.xml.')
  }
  const inPart = paths.slice((number - 1) * MAX_URLS, number * MAX_URLS)
  return toXml('urlset', inPart.map(path => siteUrl + path))
}
