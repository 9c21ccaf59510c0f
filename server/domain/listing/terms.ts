import { fold } from '#shared/text'
import { SparseSet } from './bit-set'

/**
 * A brand, or an option's value. Spellings that differ only in case or accents are one term, whose label comes from the
 * oldest product.
 */
export interface Term {
  label: string
  variants: SparseSet
}

export interface TermGroup {
  name: string
  terms: Map<string, Term>
}

/** Every term of the catalogue, in the order in which they were first seen. */
export class Terms {
  readonly brands: TermGroup = { name: 'Brand', terms: new Map() }
  readonly options = new Map<string, TermGroup>()

  addBrand(label: string): Term {
    return this.#add(this.brands, label)
  }

  addOptionValue(name: string, label: string): Term {
    const group = this.options.get(fold(name)) ?? { name, terms: new Map() }
    this.options.set(fold(name), group)
    return this.#add(group, label)
  }

  #add(group: TermGroup, label: string): Term {
    const key = fold(label)
    const term = group.terms.get(key) ?? { label, variants: new SparseSet() }
    group.terms.set(key, term)
    return term
  }
}
