import { fold, slugify } from '#shared/text'

/** One safe URL segment. Unlike `slugify` it keeps accents, so that a shop that moves here keeps its URLs. */
export function safeSlug(handle: string): string {
  return handle.toLowerCase().replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}\p{So}_-]+/gu, ' ').trim().replaceAll(' ', '-')
}

/** A slug that is short enough to add a number to. Empty for a name that is all punctuation. */
export function slugOfName(name: string): string {
  return [...slugify(name) || safeSlug(name)].slice(0, 120).join('').replace(/-$/, '')
}

/** A slug that spells out the symbols in names such as C++ and C#: `c-plus-plus` and `c-sharp`. */
export function spelledSlug(name: string): string {
  return slugOfName(name.replace(/(?<=[\p{L}\p{N}+])\+/gu, ' plus ').replace(/(?<=\p{L})#(?!\d)/gu, ' sharp '))
}

/** A word, a symbol, the mark in 1.5 or 1/5, or the minus of A- or -5. */
const NAME_PART = /[\p{L}\p{M}\p{N}]+|[\p{S}#%*]|(?<=\d)[./](?=\d)|(?<=\S)-$|(?<!\S)-(?=\d)/gu

/** Equal for two spellings of one name. Case, accents and punctuation do not count, but "C++" is not "C#". */
export function nameKey(name: string): string {
  return fold(name).replace(/['’`]|\ufe0f/g, '').replace(/[|®©]/g, ' ').match(NAME_PART)?.join(' ') ?? name
}

/** Hands out unique slugs. */
export class Slugs {
  readonly #taken: Set<string>
  /** So that the thousandth "Mug" does not try every number again. */
  readonly #lastNumbers = new Map<string, number>()

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken)
  }

  /** Takes `first` if it is free, or else `last`, or else `last` with a number. */
  take(first: string, last = first): string {
    let slug = this.#taken.has(first) ? last : first
    while (this.#taken.has(slug)) {
      const number = (this.#lastNumbers.get(last) ?? 1) + 1
      this.#lastNumbers.set(last, number)
      slug = `${last}-${number}`
    }
    this.#taken.add(slug)
    return slug
  }
}

/**
 * Returns `wanted` if it is free, or another slug if it belongs to a title that differs only by symbols. Undefined if
 * it is taken for any other reason.
 */
export function slugForTitle(
  title: string,
  wanted: string,
  others: { slug: string, title: string }[],
): string | undefined {
  const holder = others.find(other => other.slug === wanted)
  if (!holder) return wanted
  const key = nameKey(title)
  if (slugify(holder.title) !== slugify(title) || others.some(other => nameKey(other.title) === key)) return undefined
  return new Slugs(others.map(other => other.slug)).take(spelledSlug(title) || wanted)
}
