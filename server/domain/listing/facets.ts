import type { ListingQuery } from '#shared/listing-query'
import { optionKind } from '#shared/option-kinds'
import { fold } from '#shared/text'
import type { Facets, FacetValue, OptionFacet } from '#shared/types/catalog'
import { swatchOf } from '../catalog/swatches'
import type { BitSet } from './bit-set'
import type { CatalogIndex } from './catalog-index'
import type { FilterResult } from './filter'
import { inSizeOrder } from './size-order'
import type { TermGroup } from './terms'

// A catalogue may have hundreds of values and options. The page shows the most common, and always the selected ones.
const MAX_VALUES = 16
const MAX_OPTIONS = 3

const byLabel = new Intl.Collator('en', { numeric: true })

/** Keeps the most common values, in their original order. */
function mostCommon(values: FacetValue[], chosen: string[]): FacetValue[] {
  const rank = ({ value, count }: FacetValue): number => chosen.includes(value) ? Number.MAX_SAFE_INTEGER : count
  const offered = values.filter(rank)
  const kept = new Set(offered.toSorted((a, b) => rank(b) - rank(a)).slice(0, Math.max(MAX_VALUES, chosen.length)))
  return offered.filter(value => kept.has(value))
}

function valuesOf(index: CatalogIndex, group: TermGroup, among: BitSet, chosen: string[]): FacetValue[] {
  // A selected value keeps its spelling from the URL, because the page uses that to check its checkbox.
  const spelling = new Map(chosen.map(value => [fold(value), value]))
  const values = [...group.terms].map(([key, { label, variants }]) =>
    ({ value: spelling.get(key) ?? label, label, count: index.variants.countProducts(variants, among) }))
  return mostCommon(values, chosen)
}

function withSwatches(option: string, values: FacetValue[]): FacetValue[] {
  return optionKind(option) === 'color' ? values.map(value => ({ ...value, swatch: swatchOf(value.label) })) : values
}

function optionFacets(index: CatalogIndex, result: FilterResult, query: ListingQuery): OptionFacet[] {
  const chosen = new Map(query.options.map(option => [fold(option.name), option]))
  const facets = [...index.terms.options]
    // Shopify gives a product without options the placeholder option "Title".
    .filter(([key]) => key !== 'title')
    .map(([key, group]) => ({
      name: chosen.get(key)?.name ?? group.name,
      values: valuesOf(index, group, result.withAnyValue(group), chosen.get(key)?.values ?? []),
    }))
  const rank = ({ name, values }: OptionFacet): number => chosen.has(fold(name))
    ? Number.MAX_SAFE_INTEGER
    : values.length > 1 ? values.reduce((sum, { count }) => sum + count, 0) : 0
  const kept = facets.filter(rank).sort((a, b) => rank(b) - rank(a)).slice(0, Math.max(MAX_OPTIONS, chosen.size))
  return facets.filter(facet => kept.includes(facet))
    .map(({ name, values }) => ({ name, values: withSwatches(name, inSizeOrder(name, values)) }))
}

export function describeFacets(index: CatalogIndex, result: FilterResult, query: ListingQuery): Facets {
  const { variants, terms } = index
  const categories = [...index.categories.values()].map(({ id, slug, name }) =>
    ({ value: slug, label: name, count: variants.countProducts(index.variantsIn(id), result.inAnyCategory) }))
  return {
    categories: mostCommon(categories, [query.category]).sort((a, b) => b.count - a.count),
    brands: valuesOf(index, terms.brands, result.ofAnyBrand, query.brands)
      .sort((a, b) => byLabel.compare(a.label, b.label)),
    options: optionFacets(index, result, query),
    price: variants.prices.rangeOf(result.atAnyPrice),
    inStock: variants.countProducts(variants.available, result.matches),
  }
}
