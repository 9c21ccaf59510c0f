import { splitPaths } from '../cells'

const SLUG = /^[^\s\p{Lu}]+$/u
/** Not the hyphen in `t-shirts` or `3-4`. */
const HYPHEN_BETWEEN_WORDS = /(?<!^\p{L})(?:(?<!\d)-|-(?!\d))/gu

/** `tea-towels` as "Tea towels", from which the shop makes the same slug again. */
function nameOf(text: string): string {
  if (!SLUG.test(text)) return text
  return text.replace(HYPHEN_BETWEEN_WORDS, ' ').trim().replace(/^\p{Ll}/u, first => first.toUpperCase())
}

/** A slash in a name such as "Prints/Posters" is part of it. */
function namesIn(text: string): string[] {
  const parts = text.startsWith('/') || SLUG.test(text) ? text.split('/') : [text]
  return parts.map(part => nameOf(part.trim())).filter(Boolean)
}

/** Newer sites write paths of slugs, such as `/kitchen/aprons`. Older ones write the names. */
export function splitCategories(text: string): string[][] {
  return splitPaths(text).map(path => path.flatMap(namesIn))
}
