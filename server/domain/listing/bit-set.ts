// Sets of variants. Variant n is bit n % 32 of word n / 32, so that one operation tests 32 variants.

import { placeOf } from './binary-search'

export const WORD_SIZE = 32

export function wordOf(variant: number): number {
  return variant >> 5
}

function bitOf(variant: number): number {
  return 1 << (variant & 31)
}

/** A set that stores only the words that it uses, so that a rare brand takes little memory in a large catalogue. */
export class SparseSet {
  /** In rising order. */
  readonly words: number[] = []
  /** The content of each of `words`. */
  readonly bits: number[] = []

  set(variant: number, isMember: boolean): void {
    const word = wordOf(variant)
    const at = placeOf(this.words, word)
    if (this.words[at] !== word) {
      this.words.splice(at, 0, word)
      this.bits.splice(at, 0, 0)
    }
    const bits = this.bits[at] ?? 0
    this.bits[at] = isMember ? bits | bitOf(variant) : bits & ~bitOf(variant)
  }
}

/** A set with every word, for the steps of one query. */
export class BitSet {
  readonly bits: Int32Array

  constructor(wordCount: number) {
    this.bits = new Int32Array(wordCount)
  }

  add(variant: number): void {
    this.addBits(wordOf(variant), bitOf(variant))
  }

  addBits(word: number, bits: number): void {
    this.bits[word] = (this.bits[word] ?? 0) | bits
  }

  has(variant: number): boolean {
    return ((this.bits[wordOf(variant)] ?? 0) & bitOf(variant)) !== 0
  }

  /** The variants that are also in all of the others. An undefined one is a filter that is not in use. */
  and(...others: (BitSet | undefined)[]): BitSet {
    return others.reduce<BitSet>((set, other) => other ? set.#intersection(other) : set, this)
  }

  or(other: BitSet): BitSet {
    const result = new BitSet(this.bits.length)
    for (let word = 0; word < this.bits.length; word++) {
      result.bits[word] = (this.bits[word] ?? 0) | (other.bits[word] ?? 0)
    }
    return result
  }

  #intersection(other: BitSet): BitSet {
    const result = new BitSet(this.bits.length)
    for (let word = 0; word < this.bits.length; word++) {
      result.bits[word] = (this.bits[word] ?? 0) & (other.bits[word] ?? 0)
    }
    return result
  }
}
