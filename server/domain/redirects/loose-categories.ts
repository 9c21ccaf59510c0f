// No platform's file has the slugs of its categories. This finds a category by the names in an address.

import type { Selectable } from 'kysely'
import { groupBy } from '../../db/batches'
import type { Database, Tables } from '../../db/tables'
import { currentRevision } from '../catalog/revision'
import { cutAsWordPress, looseKey } from './loose-keys'
import { currentSlug } from './records'

/** How many names of a path such as Women > Tops > Shirts are compared, from its end. */
const MAX_NAMES = 4

type SlugsByKey = Map<string, Set<string>>

function makeKeys(categories: Selectable<Tables['categories']>[], formerRows: Tables['former_slugs'][]): SlugsByKey {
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

const known = new WeakMap<Database, { revision: number, source: string, slugs: SlugsByKey }>()

async function slugsByKey(db: Database): Promise<SlugsByKey> {
  const revision = await currentRevision(db)
  const last = known.get(db)
  if (last?.revision === revision) return last.slugs
  const categories = await db.selectFrom('categories').selectAll().orderBy('id').execute()
  const formerRows = await db.selectFrom('former_slugs').selectAll().where('kind', '=', 'category').execute()
  // Every sale moves the revision, and should not cost new keys.
  const source = JSON.stringify([categories, formerRows])
  const latest = known.get(db)
  const slugs = latest?.source === source ? latest.slugs : makeKeys(categories, formerRows)
  known.set(db, { revision, source, slugs })
  return slugs
}

/** The slug of the one category that these parts of an address name, parents first. */
export async function looseCategorySlug(db: Database, names: string[]): Promise<string | undefined> {
  const exact = await currentSlug(db, { kind: 'category', slug: names.at(-1) ?? '' })
  if (exact && names.length === 1) return exact
  const slugs = await slugsByKey(db)
  function onlyMatch(parts: string[]): string | undefined {
    const key = looseKey(parts.join(' '))
    const [slug, another] = key ? slugs.get(key) ?? [] : []
    return another ? undefined : slug
  }

  // The parents count first, since `shirts` may be the slug of Men > Shirts.
  const path = names.slice(-MAX_NAMES)
  return path.slice(0, -1).map((_, start) => onlyMatch(path.slice(start))).find(Boolean)
    ?? exact ?? onlyMatch(path.slice(-1))
}
