import type { Vocabulary } from './columns'
import type { ProductDraft } from './drafts'
import type { Findings } from './report'
import type { Row } from './row'

/** A kind of product file. */
export interface Format<Field extends string> extends Vocabulary<Field> {
  name: string
  /** Its own columns that mean nothing here, and so are left out without a word. */
  unused: RegExp
  /** Gives the products in the order of the file, one at a time, so that reading stops at a limit. */
  read: (rows: Row<Field>[], findings: Findings) => Iterable<ProductDraft>
}
