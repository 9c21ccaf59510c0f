import type { AddressKind, Database } from '../../db/tables'
import { decodePath } from './paths'

/** A product, category or page, by its address. */
export interface RecordAddress {
  kind: AddressKind
  slug: string
}

const TABLES = { product: 'products', category: 'categories', page: 'pages' } as const
const KINDS: AddressKind[] = ['product', 'category', 'page']

export function pathOfRecord({ kind, slug }: RecordAddress): string {
  return `/${TABLES[kind]}/${encodeURIComponent(slug)}`
}

/** What a path such as `/products/mug` names, whether or not it exists. */
export function recordOfPath(path: string): RecordAddress | undefined {
  const [, folder, slug] = /^\/([^/]+)\/([^/]+)\/?$/.exec(path) ?? []
  const kind = KINDS.find(each => TABLES[each] === folder?.toLowerCase())
  return kind && slug ? { kind, slug: decodePath(slug) } : undefined
}

export async function isPublic(db: Database, { kind, slug }: RecordAddress): Promise<boolean> {
  const table = kind === 'product' ? 'listings' : TABLES[kind]
  return Boolean(await db.selectFrom(table).select('slug').where('slug', '=', slug).executeTakeFirst())
}

/** The slug of the record that has this address, or else of the last one that had it. It may be a hidden product's. */
export async function currentSlug(db: Database, { kind, slug }: RecordAddress): Promise<string | undefined> {
  const spellings = [slug, slug.toLowerCase().normalize('NFC')]
  const records = db.selectFrom(TABLES[kind]).select('slug')
  const formerHolders = db.selectFrom('former_slugs').select('record_id')
    .where('kind', '=', kind).where('former_slugs.slug', 'in', spellings)
  const holder = await records.where('slug', 'in', spellings).executeTakeFirst()
    ?? await records.where('id', 'in', formerHolders).executeTakeFirst()
  return holder?.slug
}
