// Finds the products whose address the merchant has changed since a file was made.

import { slugify } from '#shared/text'
import { batches, groupBy } from '../../db/batches'
import type { Database } from '../../db/tables'
import type { ProductDraft } from './drafts'
import { nameKey, slugOfName } from './slug'

interface Holder {
  slug: string
  title: string
  skus: Set<string>
}

/** By former slug: the product that had it, and the one that has taken it since, if any. */
export type Moves = Map<string, { former: Holder, successor: Holder | undefined }>

async function loadHolders(db: Database, slugs: string[]): Promise<Map<string, Holder>> {
  const holders = new Map<string, Holder>()
  for (const batch of batches([...new Set(slugs)])) {
    const rows = await db.selectFrom('products').leftJoin('variants', 'product_id', 'products.id')
      .select(['slug', 'title', 'sku']).where('slug', 'in', batch).execute()
    for (const { slug, title, sku } of rows) {
      const holder = holders.get(slug) ?? { slug, title, skus: new Set<string>() }
      if (sku) holder.skus.add(sku)
      holders.set(slug, holder)
    }
  }
  return holders
}

export async function loadMoves(db: Database): Promise<Moves> {
  const rows = await db.selectFrom('former_slugs').innerJoin('products', 'products.id', 'record_id')
    .select(['former_slugs.slug as from', 'products.slug as to']).where('kind', '=', 'product').execute()
  const holders = await loadHolders(db, rows.flatMap(({ from, to }) => [from, to]))
  const moves: Moves = new Map()
  for (const { from, to } of rows) {
    const former = holders.get(to)
    if (former) moves.set(from, { former, successor: holders.get(from) })
  }
  return moves
}

/** "Pad 9" and "Pad 9+" would get the same slug, but are two products. */
function differBySymbols(title: string, other: string): boolean {
  return slugify(title) === slugify(other) && nameKey(title) !== nameKey(other)
}

function sharesSku({ variants }: ProductDraft, { skus }: Holder): boolean {
  return variants.some(({ fields }) => skus.has(fields.sku ?? ''))
}

function likeness(draft: ProductDraft, holder: Holder): number {
  return 2 * Number(sharesSku(draft, holder)) + Number(draft.fields.title === holder.title)
}

function presentSlug(draft: ProductDraft, moves: Moves): string | undefined {
  const { former, successor } = moves.get(draft.slug) ?? {}
  if (!former || (draft.knownBy === 'address' && differBySymbols(draft.fields.title ?? '', former.title))) {
    return undefined
  }
  return !successor || likeness(draft, former) > likeness(draft, successor) ? former.slug : undefined
}

/** Gives a draft with a former address the present one, unless the file has another product there. */
export function followMoves(drafts: ProductDraft[], moves: Moves): ProductDraft[] {
  if (!moves.size) return drafts
  const staying = drafts.filter(draft => !presentSlug(draft, moves))
  const bySlug = groupBy(drafts, draft => presentSlug(draft, moves))
  const movers = new Map<string, ProductDraft>()
  for (const [slug, [first, ...others]] of bySlug) {
    if (!slug || !first) continue
    movers.set(slug, first)
    staying.push(...others)
  }
  // A draft that cannot move stays too, and may be in the way of the next.
  for (const { slug } of staying) {
    const blocked = movers.get(slug)
    if (blocked && movers.delete(slug)) staying.push(blocked)
  }
  const slugs = new Map([...movers].map(([slug, draft]) => [draft, slug]))
  return drafts.map((draft) => {
    const slug = slugs.get(draft)
    return slug ? { ...draft, slug, knownBy: undefined } : draft
  })
}

/**
 * For a file without handles: the products whose title was changed along with their address, with the title that the
 * file knows them by, by slug. `stored` has the shop's products by their titles in lower case.
 */
export function formerTitles(
  drafts: ProductDraft[],
  stored: Map<string, unknown[]>,
  moves: Moves,
): Map<string, string> {
  const titles = new Map<string, string>()
  if (!moves.size) return titles
  const inFile = groupBy(drafts, draft => draft.fields.title?.toLowerCase() ?? '')
  for (const [key, group] of inFile) {
    const title = group[0]?.fields.title
    if (!title || group.length <= (stored.get(key)?.length ?? 0)) continue
    for (const [index, draft] of group.entries()) {
      const { former, successor } = moves.get(slugOfName(title) + (index ? `-${index + 1}` : '')) ?? {}
      if (!former || draft.slug || inFile.has(former.title.toLowerCase())) continue
      const hasSkus = former.skus.size > 0 && draft.variants.some(({ fields }) => fields.sku)
      const isSame = hasSkus ? sharesSku(draft, former) : !successor && !differBySymbols(title, former.title)
      if (isSame) titles.set(former.slug, title)
    }
  }
  return titles
}
