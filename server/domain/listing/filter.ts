import type { ListingQuery } from '#shared/listing-query'
import { fold } from '#shared/text'
import type { CatalogIndex } from './catalog-index'
import type { Entry, Term, TermGroup } from './entry'

/**
 * The products that match the filters, and the facet counts. Each count is the number of products that would match if
 * that value were the one selected in its group.
 */
export interface FilterResult {
  matches: Entry[]
  byTerm: Uint32Array
  byCategory: Map<number, number>
  inStock: number
  lowestPrice: number
  highestPrice: number
}

interface Choice {
  group: TermGroup | undefined
  terms: Set<Term | undefined>
}

function choose(group: TermGroup | undefined, labels: string[]): Choice {
  return { group, terms: new Set(labels.flatMap(label => group?.terms.get(fold(label)) ?? [])) }
}

const SEVERAL = Symbol('several')

/** The one option filter that a variant fails. Null if it passes all, and SEVERAL if it fails more than one. */
function missedOption(terms: Term[], options: Choice[]): Choice | null | typeof SEVERAL {
  let missed: Choice | null = null
  for (const option of options) {
    if (terms.some(term => option.terms.has(term))) continue
    if (missed) return SEVERAL
    missed = option
  }
  return missed
}

/** Options, price and stock must hold for one variant: a red small and a blue large do not make a red large. */
export function filter(
  index: CatalogIndex,
  candidates: Entry[],
  query: ListingQuery,
  categoryId?: number,
): FilterResult {
  const brands = query.brands.length ? choose(index.brands, query.brands).terms : null
  const options = query.options.map(({ name, values }) => choose(index.options.get(fold(name)), values))
  const anyPrice = query.minPrice === null && query.maxPrice === null
  const [min, max] = [query.minPrice ?? 0, query.maxPrice ?? Infinity]

  const byTerm = new Uint32Array(index.termCount)
  const lastCounted = new Array<Entry | undefined>(index.termCount)
  const result: FilterResult = {
    matches: [], byTerm, byCategory: new Map(), inStock: 0, lowestPrice: Infinity, highestPrice: -1,
  }

  function countOnce(term: Term, entry: Entry): void {
    if (lastCounted[term.id] !== entry) byTerm[term.id] = (byTerm[term.id] ?? 0) + 1
    lastCounted[term.id] = entry
  }

  /**
   * Returns whether any variant matches. With `counts`, also adds the options, prices and stock to the facet counts.
   */
  function visitVariants(entry: Entry, counts: boolean): boolean {
    let passes = false
    let inStock = false
    for (const { available, price, terms } of entry.variants) {
      const missed = missedOption(terms, options)
      if (missed === SEVERAL || (query.inStock && !available)) continue
      if (counts && !missed && price !== null) {
        result.lowestPrice = Math.min(result.lowestPrice, price)
        result.highestPrice = Math.max(result.highestPrice, price)
      }
      if (!anyPrice && (price === null || price < min || price > max)) continue
      passes ||= !missed
      inStock ||= !missed && available
      if (counts) for (const term of terms) if (!missed || missed.group === term.group) countOnce(term, entry)
    }
    if (counts && inStock) result.inStock++
    return passes
  }

  for (const entry of candidates) {
    const { brand, categoryIds } = entry
    const inCategory = categoryId === undefined || categoryIds.includes(categoryId)
    const ofBrand = !brands || brands.has(brand)
    if ((!inCategory && !ofBrand) || !visitVariants(entry, inCategory && ofBrand)) continue

    if (inCategory && ofBrand) result.matches.push(entry)
    if (inCategory && brand) countOnce(brand, entry)
    if (ofBrand) for (const id of categoryIds) result.byCategory.set(id, (result.byCategory.get(id) ?? 0) + 1)
  }
  return result
}
