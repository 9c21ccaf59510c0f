import type { ProductDraft } from '../drafts'
import { splitItems, type WixRow } from './columns'

/** Wix puts every product in this category. */
const ALL_PRODUCTS = /^all products$/i

/** The newer file has only slugs. `bakery-snacks` becomes "Bakery snacks", which gets the same slug here. */
function nameOfSlug(slug: string): string {
  return slug.replaceAll('-', ' ').trim().replace(/^./u, letter => letter.toUpperCase())
}

export function readCategories(row: WixRow): Pick<ProductDraft, 'categories' | 'fallbackCategory'> {
  const [collections, slugs] = [row.line('category'), row.line('categories')]
  const fromSlugs = [row.line('mainCategory'), slugs].flatMap(text => splitItems(text)).map(nameOfSlug)
  const names = [...splitItems(collections), ...fromSlugs].filter(name => !ALL_PRODUCTS.test(name))
  // The main category alone is not the whole list, so it must not replace the stored ones.
  if ((collections ?? slugs) === undefined) return { categories: undefined, fallbackCategory: names[0] }
  return { categories: names.map(name => [name]), fallbackCategory: undefined }
}
