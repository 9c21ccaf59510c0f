// A filter's URL has the merchant's own words in every language, so that the switcher leads to the same results.

import type { ListingQuery } from '#shared/listing-query'
import { fold } from '#shared/text'
import type { Facets } from '#shared/types/catalog'
import type { Database } from '../../db/tables'
import { loadOptionWording, type OptionValues } from '../translations/options'
import { translateCategories } from '../translations/records'
import { langOf, readsTranslations } from '../translations/wording'
import type { CatalogIndex } from './catalog-index'
import type { TermGroup } from './terms'

/** Gives the facets their labels in the current language. */
export async function translateFacets(db: Database, facets: Facets): Promise<Facets> {
  if (!readsTranslations()) return facets
  const [categories, wording] = await Promise.all([
    translateCategories(db, facets.categories.map(({ value, label, count }) => ({ slug: value, name: label, count }))),
    loadOptionWording(db, facets.options.map(({ name, values }) => [name, values.map(({ label }) => label)])),
  ])
  return {
    ...facets,
    categories: categories.map(({ slug, name, ...rest }) => ({ value: slug, label: name, ...rest })),
    options: facets.options.map(({ name, values }) => ({
      name,
      label: wording.name(name).text,
      ...langOf(wording.name(name)),
      values: values.map((value) => {
        const label = wording.value(name, value.label)
        return { ...value, label: label.text, ...langOf(label) }
      }),
    })),
  }
}

function labelsOf(group: TermGroup | undefined): string[] {
  return [...group?.terms.values() ?? []].map(term => term.label)
}

/** Also understands a filter in the words that a translated product has, such as `option.Farbe=Moos`. */
export async function withOriginalFilters(
  db: Database,
  index: CatalogIndex,
  query: ListingQuery,
): Promise<ListingQuery> {
  const isKnown = query.options.every(({ name, values }) =>
    values.every(value => index.terms.options.get(fold(name))?.terms.has(fold(value))))
  if (isKnown || !readsTranslations()) return query

  const groups = [...index.terms.options.values()]
  const names = await loadOptionWording(db, groups.map(({ name }) => [name, []]))
  const filters = query.options.map(filter => ({
    ...filter,
    group: index.terms.options.get(fold(filter.name))
      ?? groups.find(({ name }) => fold(names.name(name).text) === fold(filter.name)),
  }))
  const wording = await loadOptionWording(db, filters.map(({ group }): OptionValues =>
    [group?.name ?? '', labelsOf(group)]))
  const options = filters.map(({ name, values, group }) => {
    if (!group) return { name, values }
    const originals = new Map(labelsOf(group).map(label => [fold(wording.value(group.name, label).text), label]))
    const originalOf = (value: string): string =>
      group.terms.has(fold(value)) ? value : originals.get(fold(value)) ?? value
    return { name: group.name, values: values.map(originalOf) }
  })
  return { ...query, options }
}
