// Search inside compound words. German, Dutch and the Nordic languages write "Teekanne" for "tea pot". There is no
// dictionary to split them, so a word is indexed by each of its tails (suffixes): "kanne", "anne" and "nne". A part in
// the middle is the start of a tail.

const SHORTEST_PART = 3
const SHORTEST_MIDDLE = 4
const SHORTEST_UNMISTAKABLE = 5

const MAY_BE_COMPOUND = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{6,48}$/u
/** Arabic joins "and" to the next word, but many words also begin with that letter. */
const ARABIC_AND = /^و(?=...)/

/** Words that shoppers search for, and that are inside many English words by chance: tapeRED, adjusTABLE, rainING. */
const ACCIDENTAL_PARTS = new Set(`red led ted ing ding king ling ping sing ting wing able cable table
  ace age all ant art ash ate ear est ice ink ion men one pin tan tin`.split(/\s+/))

export function tailsOf(word: string): string[] {
  if (ARABIC_AND.test(word)) return [word.slice(1)]
  if (!MAY_BE_COMPOUND.test(word)) return []
  return Array.from({ length: word.length - 2 * SHORTEST_PART + 1 }, (_, at) => word.slice(SHORTEST_PART + at))
}

/** Where in a compound a word is looked for. The shorter it is, the more often it is there by chance. */
export function placeInCompound(word: string): 'nowhere' | 'end' | 'anywhere' {
  if (word.length < SHORTEST_PART || ACCIDENTAL_PARTS.has(word)) return 'nowhere'
  return word.length < SHORTEST_MIDDLE ? 'end' : 'anywhere'
}

export function isUnmistakable(word: string): boolean {
  return word.length >= SHORTEST_UNMISTAKABLE
}

/** Each way to split the word in two, also without a linking "s" or "n", as in ArbeitSplatte. */
export function splitsOf(word: string): [head: string, tail: string][] {
  return tailsOf(word).flatMap((tail) => {
    const head = word.slice(0, -tail.length)
    return [...new Set([head, head.replace(/[sn]$/, '')])].filter(part => part.length >= SHORTEST_PART)
      .map((part): [string, string] => [part, tail])
  })
}
