import * as v from 'valibot'
import type { Problem } from './errors'
import { plural } from './text'

export const MAX_IMPORT_MB = 128
export const MAX_IMPORT_BYTES = MAX_IMPORT_MB * 1024 * 1024
export const FILE_TOO_LARGE = `A file can be up to ${MAX_IMPORT_MB} MB. Split this one, and import each part.`

/** The meanings that a merchant can give a column, in any format. */
export const MEANINGS = [
  'title', 'price', 'sale price', 'compare-at price', 'cost', 'stock', 'sku', 'barcode', 'description', 'category',
  'brand', 'tags', 'status', 'image', 'option', 'grams', 'handle', 'ignore',
]

export const ImportChoices = v.object({
  /** The decimal mark for ambiguous numbers such as 1,800. */
  decimal: v.optional(v.picklist(['.', ','], 'Choose a point or a comma.')),
  /** For a file that is neither Unicode nor Windows-1252. */
  encoding: v.optional(v.string()),
  /** Pairs of a header and its meaning. */
  map: v.optional(v.array(v.tuple([v.string(), v.string()]))),
  /** Takes the good rows, and reports the bad ones as warnings. */
  skipBadRows: v.optional(v.boolean()),
  /** Reports what would happen, and writes nothing. */
  dryRun: v.optional(v.boolean()),
})
export type ImportChoices = v.InferOutput<typeof ImportChoices>

/** Why a file, or one of its rows, cannot be taken. Rows are numbered as a spreadsheet shows them. */
export interface ImportError {
  row?: number
  column?: string
  message: string
}

/** One cause, with every row that it applies to. No rows means the whole file. */
export interface ImportWarning {
  message: string
  rows: number[]
}

/** The counts are of what was imported, so all are zero if there are errors. */
export interface ImportReport {
  products: number
  variants: number
  created: number
  updated: number
  warnings: ImportWarning[]
  errors: ImportError[]
}

export interface FileColumn {
  header: string
  /** Its first value. */
  sample: string
  used: boolean
}

export interface ProductChange {
  title: string
  isNew: boolean
  details: string[]
}

export interface ImportProgress {
  stage: 'Reading' | 'Comparing' | 'Writing'
  done: number
  total: number
}

/** The updates that an import sends while it runs. Only the first hundred changes are described. */
export type ImportNews =
  | { kind: 'columns', format: string | null, columns: FileColumn[] }
  | { kind: 'changes', changes: ProductChange[] }
  | { kind: 'progress', progress: ImportProgress }

/** One line of the back office's reply. The last is a report or a failure. */
export type ImportLine = ImportNews | { kind: 'report', report: ImportReport } | { kind: 'failure', problem: Problem }

export function describeCounts({ products, variants, created, updated }: ImportReport): string {
  return `${plural(products, 'product')} with ${plural(variants, 'variant')}: `
    + `${created} new, ${updated} updated, ${products - created - updated} unchanged.`
}

const SHOWN_ROWS = 8

export function describeRows(rows: number[]): string {
  const more = rows.length > SHOWN_ROWS ? ` and ${rows.length - SHOWN_ROWS} more` : ''
  return `${rows.length === 1 ? 'Row' : 'Rows'} ${rows.slice(0, SHOWN_ROWS).join(', ')}${more}`
}

export function describeError({ row, column, message }: ImportError): string {
  return row ? `Row ${row}${column ? `, ${column}` : ''}: ${message}` : message
}
