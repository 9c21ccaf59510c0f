import type { Selectable } from 'kysely'
import type { Sort } from '#shared/listing-query'
import { fold } from '#shared/text'
import type { Database, Tables } from '../../db/tables'
import { parsePicture } from '../catalog/display'
import { parseFacts } from '../catalog/refresh'
import { currentRevision } from '../catalog/revision'
import type { Entry, Term, TermGroup } from './entry'
import { COMPARE } from './sorting'

// An in-memory index of the public products, for filters and facet counts. In SQL each facet would need its own GROUP
// BY; here one pass counts them all. Each process has its own copy, and checks it against the database's revision.

export type Category = Selectable<Tables['categories']>

type Row = Pick<Selectable<Tables['listings']>, 'product_id' | 'sort_title' | 'price' | 'brand' | 'facts' | 'picture'>

function sameWording(a: Entry, b: Entry): boolean {
  return a.brandLabel === b.brandLabel && a.variants.length === b.variants.length
    && a.variants.every(({ terms }, at) => terms === b.variants[at]?.terms)
}

export class CatalogIndex {
  revision = -1
  termCount = 0
  categories = new Map<number, Category>()
  readonly entries = new Map<number, Entry>()
  readonly brands: TermGroup = { name: 'Brand', terms: new Map() }
  readonly options = new Map<string, TermGroup>()
  readonly #sorted = new Map<Sort, Entry[]>()
  /** Saves memory: thousands of variants are "Moss, Large", and all of them share one list of terms. */
  readonly #termLists = new Map<string, Term[]>()
  #highestId = 0

  sorted(sort: Sort): Entry[] {
    const entries = this.#sorted.get(sort) ?? [...this.entries.values()].sort(COMPARE[sort])
    this.#sorted.set(sort, entries)
    return entries
  }

  /**
   * Adds or updates a product. Terms keep the spelling and order in which they were first seen, so this only works for
   * a newer product, or for one whose brand and options are unchanged. Otherwise it returns false, and the index must
   * be rebuilt.
   */
  put(row: Row): boolean {
    const { categoryIds, optionNames, variants } = parseFacts(row.facts)
    const entry: Entry = {
      id: row.product_id,
      sortTitle: row.sort_title,
      price: row.price,
      brand: row.brand ? this.#term(this.brands, row.brand) : undefined,
      brandLabel: row.brand,
      categoryIds,
      hasPicture: Boolean(parsePicture(row.picture)?.url),
      variants: variants.map(([available, price, ...values]) =>
        ({ available: Boolean(available), price, terms: this.#termList(optionNames, values) })),
    }
    const known = this.entries.get(entry.id)
    if (known ? !sameWording(known, entry) : entry.id < this.#highestId) return false
    this.#highestId = Math.max(this.#highestId, entry.id)
    // A sale changes only stock, and should not cost a new sort.
    if (known?.price !== entry.price || known.sortTitle !== entry.sortTitle) this.#sorted.clear()
    this.entries.set(entry.id, known ? Object.assign(known, entry) : entry)
    return true
  }

  #termList(names: string[], values: string[]): Term[] {
    const key = [...names, ...values].join('\n')
    const terms = this.#termLists.get(key)
      ?? names.map((name, index) => this.#term(this.#option(name), values[index] ?? ''))
    this.#termLists.set(key, terms)
    return terms
  }

  #option(name: string): TermGroup {
    const group = this.options.get(fold(name)) ?? { name, terms: new Map() }
    this.options.set(fold(name), group)
    return group
  }

  #term(group: TermGroup, label: string): Term {
    const key = fold(label)
    const term = group.terms.get(key) ?? { id: this.termCount++, label, group }
    group.terms.set(key, term)
    return term
  }
}

/** Reads only the listings that changed. If a product was removed, the counts differ and the index is rebuilt. */
async function catchUp(db: Database, index: CatalogIndex, revision: number): Promise<CatalogIndex> {
  const [rows, categories, { total }] = await Promise.all([
    db.selectFrom('listings').select(['product_id', 'sort_title', 'price', 'brand', 'facts', 'picture'])
      .where('revision', '>', index.revision).execute(),
    db.selectFrom('categories').selectAll().orderBy('id').execute(),
    db.selectFrom('listings').select(({ fn }) => fn.countAll<number>().as('total')).executeTakeFirstOrThrow(),
  ])
  const fits = rows.sort((a, b) => a.product_id - b.product_id).every(row => index.put(row))
  if (index.revision >= 0 && (!fits || index.entries.size !== total)) return catchUp(db, new CatalogIndex(), revision)
  index.categories = new Map(categories.map(category => [category.id, category]))
  index.revision = revision
  return index
}

const indexes = new WeakMap<Database, Promise<CatalogIndex>>()

/** The index, at least as new as the database was when this was called. */
export async function catalogIndex(db: Database): Promise<CatalogIndex> {
  const revision = await currentRevision(db)
  // Chained, so that parallel requests after a change share one database read. If it fails, they all fail at once.
  const latest = (indexes.get(db) ?? Promise.resolve(new CatalogIndex()))
    .then(index => index.revision >= revision ? index : catchUp(db, index, revision))
  indexes.set(db, latest)
  return latest.catch((error: unknown) => {
    if (indexes.get(db) === latest) indexes.delete(db)
    throw error
  })
}
