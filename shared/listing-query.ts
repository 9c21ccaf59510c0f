import { MAX_PAGE } from './limits'

export const SORTS = ['featured', 'newest', 'price-asc', 'price-desc', 'title'] as const
export type Sort = (typeof SORTS)[number]

/** `option.Colour=Moss` filters by an option. */
export const OPTION_PREFIX = 'option.'
const MAX_OPTIONS = 10
const MAX_VALUES = 30

export interface OptionFilter {
  name: string
  values: string[]
}

export interface ListingQuery {
  q: string
  category: string
  brands: string[]
  options: OptionFilter[]
  /** In minor units. */
  minPrice: number | null
  maxPrice: number | null
  inStock: boolean
  sort: Sort
  page: number
}

export type RawQuery = Record<string, unknown>

function texts(value: unknown): string[] {
  const cleaned = [value].flat().map(item =>
    typeof item === 'string' ? item.slice(0, 200).replace(/[\p{Cc}\p{Cs}]/gu, ' ').trim() : '')
  return [...new Set(cleaned)].filter(Boolean).slice(0, MAX_VALUES)
}

export function firstText(value: unknown): string {
  return texts(value)[0] ?? ''
}

function readAmount(value: unknown): number | null {
  return /^\d{1,15}$/.test(firstText(value)) ? Number(firstText(value)) : null
}

export function readPage(value: unknown): number {
  const page = Number(firstText(value))
  return Number.isInteger(page) && page >= 1 ? Math.min(page, MAX_PAGE) : 1
}

function readOptions(raw: RawQuery): OptionFilter[] {
  return Object.keys(raw).filter(key => key.startsWith(OPTION_PREFIX)).sort()
    .map(key => ({ name: firstText(key.slice(OPTION_PREFIX.length)), values: texts(raw[key]).sort() }))
    .filter(({ name, values }) => name && values.length)
    .slice(0, MAX_OPTIONS)
}

/** People edit and shorten URLs, so any invalid value falls back to its default. */
export function readListingQuery(raw: RawQuery): ListingQuery {
  const [min, max] = [readAmount(raw.minPrice), readAmount(raw.maxPrice)]
  const swapped = min !== null && max !== null && min > max
  return {
    q: firstText(raw.q),
    category: firstText(raw.category),
    brands: texts(raw.brand).sort(),
    options: readOptions(raw),
    minPrice: swapped ? max : min,
    maxPrice: swapped ? min : max,
    inStock: ['true', '1'].includes(firstText(raw.inStock)),
    sort: SORTS.find(sort => sort === firstText(raw.sort)) ?? 'featured',
    page: readPage(raw.page),
  }
}

export const NO_FILTERS: Pick<ListingQuery, 'brands' | 'options' | 'minPrice' | 'maxPrice' | 'inStock'> = {
  brands: [],
  options: [],
  minPrice: null,
  maxPrice: null,
  inStock: false,
}

export function isFiltered({ brands, options, minPrice, maxPrice, inStock }: ListingQuery): boolean {
  return brands.length > 0 || options.length > 0 || minPrice !== null || maxPrice !== null || inStock
}

/** The canonical query string of a listing, without defaults. It serves as a link and as a cache key. */
export function listingSearch(query: ListingQuery): string {
  const params = new URLSearchParams()
  if (query.q) params.set('q', query.q)
  if (query.category) params.set('category', query.category)
  for (const brand of query.brands) params.append('brand', brand)
  for (const { name, values } of query.options) for (const value of values) params.append(OPTION_PREFIX + name, value)
  if (query.minPrice !== null) params.set('minPrice', String(query.minPrice))
  if (query.maxPrice !== null) params.set('maxPrice', String(query.maxPrice))
  if (query.inStock) params.set('inStock', 'true')
  if (query.sort !== 'featured') params.set('sort', query.sort)
  if (query.page > 1) params.set('page', String(query.page))
  const search = params.toString()
  return search && `?${search}`
}
