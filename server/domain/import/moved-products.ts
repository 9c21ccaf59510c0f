import type { Database } from '../../db/tables'
import type { ProductDraft } from './drafts'

/** The present slug of each product whose address was changed, by a former one that no product has now. */
export async function loadMovedSlugs(db: Database): Promise<Map<string, string>> {
  const rows = await db.selectFrom('former_slugs').innerJoin('products', 'products.id', 'record_id')
    .select(['former_slugs.slug as former', 'products.slug']).where('kind', '=', 'product')
    .where('former_slugs.slug', 'not in', db.selectFrom('products').select('slug')).execute()
  return new Map(rows.map(({ former, slug }) => [former, slug]))
}

/** Gives a draft with a former address the present one, unless the file has another product there. */
export function followMoves(drafts: ProductDraft[], moved: Map<string, string>): ProductDraft[] {
  if (!moved.size) return drafts
  const claimed = new Set(drafts.map(draft => draft.slug))
  return drafts.map((draft) => {
    const slug = moved.get(draft.slug)
    if (!slug || claimed.has(slug)) return draft
    claimed.add(slug)
    return { ...draft, slug, knownBy: undefined }
  })
}
