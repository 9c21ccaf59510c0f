import type { BitSet, SparseSet } from './bit-set'

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555)
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/**
 * The number of products that have a variant in both sets. A product with two such variants counts once.
 *
 * One addition does that for a whole word. A product's variants are neighbours, and `lastVariants` marks the last of
 * each. Adding 1 to every other place makes any variant that is there carry into its product's last place:
 *
 *     last variants   1000 100 10    three products, from right to left
 *     found           0011 000 01
 *     plus the rest   0111 011 01
 *     sum             1010 011 10    two of the last places are set
 */
export function countProducts({ words, bits }: SparseSet, among: BitSet, lastVariants: number[]): number {
  let count = 0
  // 1 if a product was found, and has more variants in later words.
  let carry = 0
  let nextWord = 0
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? 0
    const found = (bits[at] ?? 0) & (among.bits[word] ?? 0)
    if (!found) continue
    // That product may have ended in a word that was skipped.
    for (; carry && nextWord < word; nextWord++) {
      if (!lastVariants[nextWord]) continue
      count++
      carry = 0
    }
    const last = lastVariants[word] ?? 0
    const sum = ((found & ~last) + ~last + carry) | 0
    count += countBits((sum | found) & last)
    // What the addition carried out of the word's highest place.
    carry = (~last & (found | ~sum)) >>> 31
    nextWord = word + 1
  }
  return count + carry
}
