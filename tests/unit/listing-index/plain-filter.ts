// The filters as one pass over plain objects. It is too slow for a large shop, but easy to check by reading.

import { fold } from '#shared/text'

const UNPRICED = Number.MAX_SAFE_INTEGER

export const COMPARE = {
  'featured': (a, b) => a.id - b.id,
  'newest': (a, b) => b.id - a.id,
  'price-asc': (a, b) => (a.price ?? UNPRICED) - (b.price ?? UNPRICED) || a.id - b.id,
  'price-desc': (a, b) => (b.price ?? -1) - (a.price ?? -1) || b.id - a.id,
  'title': (a, b) => a.sortTitle === b.sortTitle ? a.id - b.id : a.sortTitle < b.sortTitle ? -1 : 1,
}

export const termKey = (group, label) => `${fold(group)}: ${fold(label)}`

const SEVERAL = Symbol('several')

/** The one option filter that a variant fails. Null if it passes all, and SEVERAL if it fails more than one. */
function missedOption(terms, options) {
  const missed = options.filter(option => !terms.some(term => option.keys.has(term.key)))
  return missed.length > 1 ? SEVERAL : missed[0] ?? null
}

/** `counts` has the number of products for each category, brand and option value that has any. */
export function plainFilter(products, query, categoryId) {
  const brands = query.brands.length ? new Set(query.brands.map(fold)) : null
  const options = query.options.map(({ name, values }) =>
    ({ group: fold(name), keys: new Set(values.map(value => termKey(name, value))) }))
  const anyPrice = query.minPrice === null && query.maxPrice === null
  const [min, max] = [query.minPrice ?? 0, query.maxPrice ?? Infinity]
  const result = { matches: [], counts: {}, inStock: 0, lowestPrice: Infinity, highestPrice: -1 }
  const lastCounted = new Map()

  function countOnce(key, product) {
    if (lastCounted.get(key) !== product) result.counts[key] = (result.counts[key] ?? 0) + 1
    lastCounted.set(key, product)
  }

  function visitVariants(product, counts) {
    let passes = false
    let inStock = false
    for (const { available, price, values } of product.variants) {
      const terms = product.optionNames.map((name, at) => ({ group: fold(name), key: termKey(name, values[at]) }))
      const missed = missedOption(terms, options)
      if (missed === SEVERAL || (query.inStock && !available)) continue
      if (counts && !missed && price !== null) {
        result.lowestPrice = Math.min(result.lowestPrice, price)
        result.highestPrice = Math.max(result.highestPrice, price)
      }
      if (!anyPrice && (price === null || price < min || price > max)) continue
      passes ||= !missed
      inStock ||= !missed && available
      if (counts) for (const term of terms) if (!missed || missed.group === term.group) countOnce(term.key, product)
    }
    if (counts && inStock) result.inStock++
    return passes
  }

  for (const product of products) {
    const { brand, categoryIds } = product
    const inCategory = categoryId === undefined || categoryIds.includes(categoryId)
    const ofBrand = !brands || brands.has(fold(brand))
    if ((!inCategory && !ofBrand) || !visitVariants(product, inCategory && ofBrand)) continue

    if (inCategory && ofBrand) result.matches.push(product)
    if (inCategory && brand) countOnce(termKey('brand', brand), product)
    if (ofBrand) for (const id of categoryIds) countOnce(termKey('category', String(id)), product)
  }
  return result
}
