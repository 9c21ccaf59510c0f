import type { ListingQuery } from '#shared/listing-query'
import { fold } from '#shared/text'
import type { BitSet } from './bit-set'
import type { CatalogIndex } from './catalog-index'
import type { TermGroup } from './terms'

/**
 * The variants that match the filters, and those that each facet counts. A facet leaves out its own filter, so that a
 * count is the number of products that would match if that value were the one selected.
 */
export interface FilterResult {
  matches: BitSet
  inAnyCategory: BitSet
  ofAnyBrand: BitSet
  atAnyPrice: BitSet
  withAnyValue: (option: TermGroup) => BitSet
}

export interface Scope {
  categoryId: number | undefined
  /** The products that a search found. */
  rows: number[] | undefined
}

function withTerms(index: CatalogIndex, group: TermGroup | undefined, labels: string[]): BitSet {
  return index.variants.inAny(labels.flatMap(label => group?.terms.get(fold(label))?.variants ?? []))
}

/** Options, price and stock must hold for one variant: a red small and a blue large do not make a red large. */
export function filter(index: CatalogIndex, query: ListingQuery, { categoryId, rows }: Scope): FilterResult {
  const { variants, terms } = index
  const { minPrice, maxPrice } = query
  const offered = variants.inAny([query.inStock ? variants.available : variants.all])
    .and(rows && variants.ofProducts(rows))
  const priced = minPrice === null && maxPrice === null
    ? offered
    : variants.prices.within({ min: minPrice ?? 0, max: maxPrice ?? Infinity }, offered)
  const category = categoryId === undefined ? undefined : variants.inAny([index.variantsIn(categoryId)])
  const brand = query.brands.length ? withTerms(index, terms.brands, query.brands) : undefined
  const choices = query.options.map(({ name, values }) => {
    const group = terms.options.get(fold(name))
    return { group, chosen: withTerms(index, group, values) }
  })
  const options = choices.map(({ chosen }) => chosen)

  const matches = priced.and(category, brand, ...options)
  return {
    matches,
    inAnyCategory: priced.and(brand, ...options),
    ofAnyBrand: priced.and(category, ...options),
    atAnyPrice: offered.and(category, brand, ...options),
    // A URL can have two filters for one option, as in `option.Size` and `option.size`.
    withAnyValue: option => choices.filter(({ group }) => group === option)
      .map(({ chosen }) => priced.and(category, brand, ...options.filter(other => other !== chosen)))
      .reduce((all, set) => all.or(set), matches),
  }
}
