import { BitSet, SparseSet } from './bit-set'
import { countProducts } from './count-products'
import { VariantPrices } from './variant-prices'

/** The index's variants, numbered so that those of one product are neighbours. */
export class Variants {
  readonly all = new SparseSet()
  readonly available = new SparseSet()
  readonly prices = new VariantPrices()
  /** By row: the number after that of the product's last variant. */
  readonly #ends: number[] = []
  readonly #lastOfEach = new SparseSet()

  firstOf(row: number): number {
    return row ? this.endOf(row - 1) : 0
  }

  endOf(row: number): number {
    return this.#ends[row] ?? 0
  }

  addProduct(variantCount: number): void {
    const row = this.#ends.length
    const end = this.firstOf(row) + variantCount
    this.#ends.push(end)
    for (let variant = this.firstOf(row); variant < end; variant++) {
      this.all.set(variant, true)
      this.#lastOfEach.set(variant, variant === end - 1)
    }
  }

  /** The variants that are in at least one of the sets. */
  inAny(sets: SparseSet[]): BitSet {
    const result = new BitSet(this.all.words.length)
    for (const { words, bits } of sets) {
      for (let at = 0; at < words.length; at++) result.addBits(words[at] ?? 0, bits[at] ?? 0)
    }
    return result
  }

  ofProducts(rows: number[]): BitSet {
    const result = this.inAny([])
    for (const row of rows) {
      for (let variant = this.firstOf(row); variant < this.endOf(row); variant++) result.add(variant)
    }
    return result
  }

  hasProduct(set: BitSet, row: number): boolean {
    for (let variant = this.firstOf(row); variant < this.endOf(row); variant++) if (set.has(variant)) return true
    return false
  }

  countProducts(set: SparseSet, among: BitSet): number {
    // It uses every word, so its bits need no list of words.
    return countProducts(set, among, this.#lastOfEach.bits)
  }
}
