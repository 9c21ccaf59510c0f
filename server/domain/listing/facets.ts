import type { ListingQuery } from '#shared/listing-query'
import { fold } from '#shared/text'
import type { Facets, FacetValue, OptionFacet } from '#shared/types/catalog'
import type { CatalogIndex } from './catalog-index'
import type { TermGroup } from './entry'
import type { Tally } from './filter'
import { inSizeOrder } from './size-order'

// A catalogue may have hundreds of each. The page offers the commonest, and always what is chosen.
const MOST_VALUES = 16
const MOST_OPTIONS = 3

const byLabel = new Intl.Collator('en', { numeric: true })

/** The commonest values, in the order given. */
function commonest(values: FacetValue[], chosen: string[]): FacetValue[] {
  const rank = ({ value, count }: FacetValue): number => chosen.includes(value) ? Number.MAX_SAFE_INTEGER : count
  const offered = values.filter(rank)
  const kept = new Set(offered.toSorted((a, b) => rank(b) - rank(a)).slice(0, Math.max(MOST_VALUES, chosen.length)))
  return offered.filter(value => kept.has(value))
}

function valuesOf(group: TermGroup, tally: Tally, chosen: string[]): FacetValue[] {
  // A chosen value keeps the URL's spelling, by which its box is ticked.
  const spelling = new Map(chosen.map(value => [fold(value), value]))
  const values = [...group.terms].map(([key, { id, label }]) =>
    ({ value: spelling.get(key) ?? label, label, count: tally.byTerm[id] ?? 0 }))
  return commonest(values, chosen)
}

function optionFacets(index: CatalogIndex, tally: Tally, query: ListingQuery): OptionFacet[] {
  const chosen = new Map(query.options.map(option => [fold(option.name), option]))
  const facets = [...index.options]
    // "Title" is Shopify's stand-in for a product without options.
    .filter(([key]) => key !== 'title')
    .map(([key, group]) => ({
      name: chosen.get(key)?.name ?? group.name,
      values: valuesOf(group, tally, chosen.get(key)?.values ?? []),
    }))
  const rank = ({ name, values }: OptionFacet): number => chosen.has(fold(name))
    ? Number.MAX_SAFE_INTEGER
    : values.length > 1 ? values.reduce((sum, { count }) => sum + count, 0) : 0
  const kept = facets.filter(rank).sort((a, b) => rank(b) - rank(a)).slice(0, Math.max(MOST_OPTIONS, chosen.size))
  return facets.filter(facet => kept.includes(facet)).map(({ name, values }) => ({ name, values: inSizeOrder(name, values) }))
}

export function describeFacets(index: CatalogIndex, tally: Tally, query: ListingQuery): Facets {
  const categories = [...index.categories.values()]
    .map(({ id, slug, name }) => ({ value: slug, label: name, count: tally.byCategory.get(id) ?? 0 }))
  return {
    categories: commonest(categories, [query.category]).sort((a, b) => b.count - a.count),
    brands: valuesOf(index.brands, tally, query.brands).sort((a, b) => byLabel.compare(a.label, b.label)),
    options: optionFacets(index, tally, query),
    price: tally.highestPrice < 0 ? null : { min: tally.lowestPrice, max: tally.highestPrice },
    inStock: tally.inStock,
  }
}
