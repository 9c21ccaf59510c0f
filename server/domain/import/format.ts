import type { Vocabulary } from './columns'
import type { ProductDraft } from './drafts'
import type { Findings } from './report'
import type { Row } from './row'

/** A kind of product file. */
export interface Format<Field extends string> extends Vocabulary<Field> {
  name: string
  /** Matches the format's own columns that the shop does not use. They are skipped without a warning. */
  unused: RegExp
  /** Yields the products in file order, one at a time, so that reading can stop at a limit. */
  read: (rows: Row<Field>[], findings: Findings) => Iterable<ProductDraft>
}
