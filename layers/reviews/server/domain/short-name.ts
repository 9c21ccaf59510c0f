const letters = new Intl.Segmenter()

/** "Ada Buyer" as "Ada B.", so that a review does not tell everyone who bought what. */
export function shortName(name: string): string {
  const [first = '', ...rest] = name.trim().split(/\s+/)
  const initialOf = (word: string): string => `${letters.segment(word).containing(0)?.segment ?? ''}.`
  const last = rest.at(-1)
  if (last) return `${first} ${initialOf(last)}`
  // One word may be a whole name, as in Chinese and Korean, or an email address.
  return /[@\p{Script=Han}\p{Script=Hangul}]/u.test(first) ? initialOf(first) : first
}
