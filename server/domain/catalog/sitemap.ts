import { ShopError } from '#shared/errors'
import { alternatesOf, hrefIn } from '#shared/languages'
import { categoryPath, productPath } from '#shared/paths'
import type { Database } from '../../db/tables'

/** The protocol's limit for one file. */
const MAX_URLS = 50_000

// Slugs are percent-encoded, which leaves nothing that XML would read as markup.
function toXml(root: 'urlset' | 'sitemapindex', entries: string[], namespace = ''): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"${namespace}>`,
    ...entries,
    `</${root}>\n`,
  ].join('\n')
}

/** One entry for each language, and each names all of them, as Google asks. */
function entriesOf(siteUrl: string, path: string, offered: string[]): string[] {
  if (offered.length < 2) return [`<url><loc>${siteUrl}${path}</loc></url>`]
  const links = alternatesOf(path, offered)
    .map(({ hreflang, href }) => `<xhtml:link rel="alternate" hreflang="${hreflang}" href="${siteUrl}${href}"/>`)
    .join('')
  return offered.map(code => `<url><loc>${siteUrl}${hrefIn({ code, offered }, path)}</loc>${links}</url>`)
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
export function sitemapXml(siteUrl: string, paths: string[], part?: number, offered: string[] = []): string {
  // A page takes room by the square of the languages, and a file may have only 50 MB.
  const perPart = Math.ceil(MAX_URLS / Math.max(offered.length, 1) ** 2)
  const parts = Math.ceil(paths.length / perPart)
  if (part === undefined && parts > 1) {
    const partUrls = Array.from({ length: parts }, (_, index) => `${siteUrl}/sitemap.xml?part=${index + 1}`)
    return toXml('sitemapindex', partUrls.map(url => `<sitemap><loc>${url}</loc></sitemap>`))
  }
  const number = part ?? 1
  if (!Number.isInteger(number) || number < 1 || number > parts) {
    throw new ShopError('NOT_FOUND', 'The sitemap has no such part. Begin at /sitemap.xml.')
  }
  const inPart = paths.slice((number - 1) * perPart, number * perPart)
  const namespace = offered.length > 1 ? ' xmlns:xhtml="http://www.w3.org/1999/xhtml"' : ''
  return toXml('urlset', inPart.flatMap(path => entriesOf(siteUrl, path, offered)), namespace)
}
