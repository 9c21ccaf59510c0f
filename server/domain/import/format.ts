import type { Vocabulary } from './columns'
import type { ProductDraft } from './drafts'
import type { Findings } from './report'
import type { Row } from './row'

/** A kind of product file. */
export interface Format<Field extends string> extends Vocabulary<Field> {
  name: string
  /** Matches the format's own columns that hold nothing of the merchant's, such as ids. They get no warning. */
  unused: RegExp
  /** Matches the format's own columns that the shop has no place for. A warning names those that say something. */
  leftOut?: RegExp
  /** Yields the products in file order, one at a time, so that reading can stop at a limit. */
  read(rows: Row<Field>[], findings: Findings): Iterable<ProductDraft>
}

/** A format that is known by its header alone. */
export interface OwnFormat<Field extends string> extends Format<Field> {
  /** Whether this is the format's header. The names have been through `normalizeHeader`. */
  recognises: (names: Set<string>) => boolean
}
