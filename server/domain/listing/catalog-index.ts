import type { Selectable } from 'kysely'
import type { Sort } from '#shared/listing-query'
import type { Tables } from '../../db/tables'
import { parsePicture } from '../catalog/display'
import { type ListingFacts, parseFacts } from '../catalog/refresh'
import { placeOf } from './binary-search'
import { SparseSet } from './bit-set'
import { SharedList } from './shared-list'
import { createOrders } from './sorting'
import { type Term, Terms } from './terms'
import { Variants } from './variants'

export type Category = Selectable<Tables['categories']>

export const INDEXED_COLUMNS = ['product_id', 'sort_title', 'price', 'brand', 'facts', 'picture'] as const
export type IndexedListing = Pick<Selectable<Tables['listings']>, (typeof INDEXED_COLUMNS)[number]>

function optionsKey(names: string[], values: string[]): string {
  return [...names, ...values].join('\n')
}

/**
 * The public products in memory, for filters and facet counts, which in SQL would each need a GROUP BY. Every brand,
 * category and option value has the set of its variants. A product's place in the index is its row, and rows are in
 * order of id.
 */
export class CatalogIndex {
  revision = -1
  categories = new Map<number, Category>()
  readonly terms = new Terms()
  readonly variants = new Variants()
  readonly #variantsByCategory = new Map<number, SparseSet>()

  // By row.
  readonly ids: number[] = []
  readonly hasPicture: boolean[] = []
  readonly categoryIds = new SharedList<number[]>()
  readonly sortTitles: string[] = []
  readonly #prices: (number | null)[] = []
  /** As each product spells its own. */
  readonly #brands = new SharedList<Term[]>()
  // By variant.
  readonly #optionValues = new SharedList<Term[]>()

  readonly #orders = createOrders(this.#prices, this.sortTitles)

  get size(): number {
    return this.ids.length
  }

  sorted(sort: Sort): readonly number[] {
    return this.#orders[sort].rows(this.size)
  }

  rowOf(id: number): number | undefined {
    const row = placeOf(this.ids, id)
    return this.ids[row] === id ? row : undefined
  }

  variantsIn(categoryId: number): SparseSet {
    const variants = this.#variantsByCategory.get(categoryId) ?? new SparseSet()
    this.#variantsByCategory.set(categoryId, variants)
    return variants
  }

  /**
   * Adds or updates a product. Terms keep the spelling and order in which they were first seen, so this only works for
   * a newer product, or for one whose brand and options are unchanged. Otherwise it returns false, and the index must
   * be rebuilt.
   */
  put(listing: IndexedListing): boolean {
    const { product_id: id, brand } = listing
    const facts = parseFacts(listing.facts)
    const isNewest = id > (this.ids.at(-1) ?? 0)
    const row = isNewest ? this.#addRow(id, brand, facts) : this.rowOf(id)
    if (row === undefined || !(isNewest || this.#hasWording(row, brand, facts))) return false

    this.#setSortKeys(row, listing.price, listing.sort_title)
    this.#setCategories(row, facts.categoryIds)
    this.hasPicture[row] = Boolean(parsePicture(listing.picture)?.url)
    for (const [at, [available, price]] of facts.variants.entries()) {
      this.variants.available.set(this.variants.firstOf(row) + at, Boolean(available))
      this.variants.prices.set(this.variants.firstOf(row) + at, price)
    }
    return true
  }

  #addRow(id: number, brand: string, { optionNames, variants }: ListingFacts): number {
    const row = this.ids.push(id) - 1
    this.variants.addProduct(variants.length)
    const brands = this.#brands.set(row, brand, () => brand ? [this.terms.addBrand(brand)] : [])
    for (const [at, [, , ...values]] of variants.entries()) {
      const variant = this.variants.firstOf(row) + at
      const optionValues = this.#optionValues.set(variant, optionsKey(optionNames, values), () =>
        optionNames.map((name, option) => this.terms.addOptionValue(name, values[option] ?? '')))
      for (const term of [...brands, ...optionValues]) term.variants.set(variant, true)
    }
    return row
  }

  #hasWording(row: number, brand: string, { optionNames, variants }: ListingFacts): boolean {
    const first = this.variants.firstOf(row)
    return this.#brands.holds(row, brand) && this.variants.endOf(row) === first + variants.length
      && variants.every(([, , ...values], at) => this.#optionValues.holds(first + at, optionsKey(optionNames, values)))
  }

  #setCategories(row: number, ids: number[]): void {
    if (this.categoryIds.holds(row, ids.join())) return
    for (const id of [...this.categoryIds.get(row) ?? [], ...ids]) {
      for (let variant = this.variants.firstOf(row); variant < this.variants.endOf(row); variant++) {
        this.variantsIn(id).set(variant, ids.includes(id))
      }
    }
    this.categoryIds.set(row, ids.join(), () => ids)
  }

  /** An order changes only stock, and should not cost a new sort. */
  #setSortKeys(row: number, price: number | null, title: string): void {
    if (this.#prices[row] !== price) {
      this.#orders['price-asc'].markChanged()
      this.#orders['price-desc'].markChanged()
    }
    if (this.sortTitles[row] !== title) this.#orders.title.markChanged()
    this.#prices[row] = price
    this.sortTitles[row] = title
  }
}
