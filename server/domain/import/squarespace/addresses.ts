import { unescape } from 'node:querystring'
import { MAX_SLUG_LENGTH } from '#shared/product-limits'
import { groupBy } from '../../../db/batches'
import { t } from '../../../language'
import { readHandle } from '../fields'
import { safeSlug, slugOfName, Slugs } from '../slug'
import type { SquarespaceRow } from './columns'

/** What a whole address has before the handle, as in `https://example.com/shop/p/apron`. */
const PATH = /^(?:https?:)?\/|(?:^|\/)p\//i

/** The slug that the product asks for. Empty if the row has none, so that the product is found by its title. */
export function readSlug(row: SquarespaceRow): string {
  const url = row.text('handle') ?? ''
  if (!safeSlug(url)) return ''
  if (!PATH.test(url) && !url.startsWith(`${row.text('page')}/`)) return readHandle(row, 'handle', '')
  const [path = ''] = url.split(/[?#]/)
  const slug = safeSlug(unescape(path.split('/').findLast(Boolean) ?? ''))
  if (slug.length <= MAX_SLUG_LENGTH) return slug
  throw row.bad('handle', t('A handle can have up to {max} characters.', { max: MAX_SLUG_LENGTH }))
}

/** Ids grow with time. Sorting by them gives each product the same slug in a later file, whatever its order. */
function oldestFirst(a: SquarespaceRow, b: SquarespaceRow): number {
  const keyOf = (row: SquarespaceRow): string => `${row.text('id')} ${row.text('page')} ${row.text('sku')}`
  return keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))
}

/** Each store page has its own addresses, so several products can ask for one slug. Returns the others' new slugs. */
export function slugsForClashes(wanted: { lead: SquarespaceRow, slug: string }[]): Map<SquarespaceRow, string> {
  const bySlug = groupBy(wanted.filter(product => product.slug), product => product.slug)
  const slugs = new Slugs(bySlug.keys())
  const changed = new Map<SquarespaceRow, string>()
  for (const [slug, products] of bySlug) {
    const [keeper, ...others] = products.map(product => product.lead).sort(oldestFirst)
    for (const row of others) {
      const page = row.text('page') === keeper?.text('page') ? '' : row.text('page') ?? ''
      changed.set(row, slugs.take(slugOfName(`${page} ${slug}`) || 'product'))
      row.warn(t('Another product has the same address, so this one’s was given its store page or a number.'))
    }
  }
  return changed
}
