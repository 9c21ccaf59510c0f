import { BitSet, WORD_SIZE, wordOf } from './bit-set'

export interface PriceRange {
  min: number
  max: number
}

/** Each variant's price. One that has none is NaN, which fails every comparison. */
export class VariantPrices {
  readonly #prices: number[] = []
  // No price in a word of variants is outside these, so `rangeOf` can skip most words.
  readonly #floors: number[] = []
  readonly #ceilings: number[] = []

  set(variant: number, price: number | null): void {
    const word = wordOf(variant)
    // Always whole words, since reading past the end would slow every read.
    if (word === this.#floors.length) this.#prices.push(...new Array<number>(WORD_SIZE).fill(NaN))
    this.#prices[variant] = price ?? NaN
    this.#floors[word] = Math.min(this.#floors[word] ?? Infinity, price ?? Infinity)
    this.#ceilings[word] = Math.max(this.#ceilings[word] ?? -Infinity, price ?? -Infinity)
  }

  /** Those of the variants whose price is in the range. */
  within({ min, max }: PriceRange, variants: BitSet): BitSet {
    const prices = this.#prices
    const result = new BitSet(variants.bits.length)
    for (let word = 0; word < variants.bits.length; word++) {
      const candidates = variants.bits[word]
      if (!candidates) continue
      let bits = 0
      for (let place = 0; place < WORD_SIZE; place++) {
        const price = prices[word * WORD_SIZE + place] ?? NaN
        // No `if`, since the processor cannot predict it.
        bits |= (+(price >= min) & +(price <= max)) << place
      }
      result.bits[word] = bits & candidates
    }
    return result
  }

  /** Null if none of the variants has a price. */
  rangeOf(variants: BitSet): PriceRange | null {
    let [min, max] = [Infinity, -Infinity]
    for (let word = 0; word < variants.bits.length; word++) {
      if (!variants.bits[word] || ((this.#floors[word] ?? 0) >= min && (this.#ceilings[word] ?? 0) <= max)) continue
      for (let variant = word * WORD_SIZE; variant < (word + 1) * WORD_SIZE; variant++) {
        const price = this.#prices[variant] ?? NaN
        if (price < min && variants.has(variant)) min = price
        if (price > max && variants.has(variant)) max = price
      }
    }
    return min <= max ? { min, max } : null
  }
}
