/**
 * A brand, or an option's value. Spellings that differ only in case or accents are one term, whose label comes from the
 * oldest product.
 */
export interface Term {
  id: number
  label: string
  group: TermGroup
}

export interface TermGroup {
  name: string
  terms: Map<string, Term>
}

export interface EntryVariant {
  available: boolean
  price: number | null
  terms: Term[]
}

export interface Entry {
  id: number
  sortTitle: string
  price: number | null
  brand: Term | undefined
  /** As this product spells it. */
  brandLabel: string
  categoryIds: number[]
  hasPicture: boolean
  variants: EntryVariant[]
}
