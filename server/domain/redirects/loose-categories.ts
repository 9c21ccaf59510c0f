// No platform's file has the slugs of its categories. This finds a category by the names in an address.

import { groupBy } from '../../db/batches'
import type { Database } from '../../db/tables'
import { currentRevision } from '../catalog/revision'
import { cutAsWordPress, looseKey } from './loose-keys'
import { currentSlug } from './records'

/** How many names of a path such as Women > Tops > Shirts are compared, from its end. */
const MAX_NAMES = 4

type SlugsByKey = Map<string, Set<string>>

async function loadKeys(db: Database): Promise<SlugsByKey> {
  const categories = await db.selectFrom('categories').select(['id', 'slug', 'name', 'parent_id']).execute()
  const formerRows = await db.selectFrom('former_slugs').selectAll().where('kind', '=', 'category').execute()
  const formerOf = groupBy(formerRows, row => row.record_id)
  const byId = new Map(categories.map(category => [category.id, category]))
  const slugs: SlugsByKey = new Map()
  for (const { id, slug, name } of categories) {
    const spellings = [slug, cutAsWordPress(name), ...formerOf.get(id)?.map(row => row.slug) ?? []]
    const names: string[] = []
    for (let at = byId.get(id); at && names.length < MAX_NAMES; at = byId.get(at.parent_id ?? 0)) {
      names.push(at.name)
      // WordPress calls a second "Shirts" `shirts-women`. An address has the other order: `women/shirts`.
      spellings.push(names.join(' '), names.toReversed().join(' '))
    }
    for (const key of [...new Set(spellings)].map(looseKey)) slugs.set(key, (slugs.get(key) ?? new Set()).add(slug))
  }
  return slugs
}

const known = new WeakMap<Database, { revision: number, slugs: SlugsByKey }>()

async function slugsByKey(db: Database): Promise<SlugsByKey> {
  const revision = await currentRevision(db)
  const last = known.get(db)
  if (last?.revision === revision) return last.slugs
  const slugs = await loadKeys(db)
  known.set(db, { revision, slugs })
  return slugs
}

/** The slug of the one category that these parts of an address name, parents first. */
export async function looseCategorySlug(db: Database, names: string[]): Promise<string | undefined> {
  const slugs = await slugsByKey(db)
  function onlyMatch(parts: string[]): string | undefined {
    const key = looseKey(parts.join(' '))
    const [slug, another] = key ? slugs.get(key) ?? [] : []
    return another ? undefined : slug
  }

  // The parents count first, since `shirts` may be the slug of Men > Shirts.
  const path = names.slice(-MAX_NAMES)
  return path.slice(0, -1).map((_, start) => onlyMatch(path.slice(start))).find(Boolean)
    ?? await currentSlug(db, { kind: 'category', slug: path.at(-1) ?? '' })
    ?? onlyMatch(path.slice(-1))
}
