import * as v from 'valibot'
import type { Problem } from './errors'
import { inEnglish, msg, type Translate } from './messages'

export const MAX_IMPORT_MB = 128
export const MAX_IMPORT_BYTES = MAX_IMPORT_MB * 1024 * 1024
export const FILE_TOO_LARGE = fileTooLarge()

export function fileTooLarge(t: Translate = inEnglish): string {
  return t('A file can be up to {megabytes} MB. Split this one, and import each part.', { megabytes: MAX_IMPORT_MB })
}

/** The meanings that a merchant can give a column, in any format. */
export const MEANINGS = [
  'title', 'price', 'sale price', 'compare-at price', 'cost', 'stock', 'sku', 'barcode', 'description', 'category',
  'brand', 'tags', 'status', 'image', 'option', 'grams', 'handle', 'ignore',
]

export const ImportChoices = v.object({
  /** The decimal mark for ambiguous numbers such as 1,800. */
  decimal: v.optional(v.picklist(['.', ','], msg('Choose a point or a comma.'))),
  /** For a file that is neither Unicode nor Windows-1252. */
  encoding: v.optional(v.string()),
  /** Pairs of a header and its meaning. */
  map: v.optional(v.array(v.tuple([v.string(), v.string()]))),
  /** Takes the good rows, and reports the bad ones as warnings. */
  skipBadRows: v.optional(v.boolean()),
  /** Leaves the counts of the variants that the shop already has. */
  keepStock: v.optional(v.boolean()),
  /** Reports what would happen, and writes nothing. */
  dryRun: v.optional(v.boolean()),
})
export type ImportChoices = v.InferOutput<typeof ImportChoices>

export type ColumnMatch = NonNullable<ImportChoices['map']>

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
  /** Only for a file of redirects, which has no products. */
  redirects?: { total: number, created: number, updated: number }
}

export interface FileColumn {
  header: string
  /** Its first value. */
  sample: string
  /** Its first few different values. */
  samples?: string[]
  used: boolean
}

export interface ProductChange {
  title: string
  isNew: boolean
  details: string[]
}

/** A variant for which the file has another count than the shop. Null is "not counted". */
export interface StockDifference {
  title: string
  /** Its option values, such as "M / Olive". Blank if it has none. */
  variant: string
  inShop: number | null
  inFile: number | null
}

/** It is the same with and without `keepStock`, which decides whether the file's counts are taken. */
export interface StockComparison {
  /** The first hundred. */
  differences: StockDifference[]
  total: number
  /** The file has counts and nothing else to change, so keeping the shop's stock would do nothing. */
  isStockFile: boolean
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
  | { kind: 'stock', stock: StockComparison }
  | { kind: 'progress', progress: ImportProgress }

/** One line of the back office's reply. The last is a report or a failure. */
export type ImportLine =
  | ImportNews
  | { kind: 'upload', id: string }
  | { kind: 'remembered', map: ColumnMatch }
  | { kind: 'report', report: ImportReport }
  | { kind: 'failure', problem: Problem }

export function describeCounts(report: ImportReport, t: Translate = inEnglish): string {
  if (report.redirects) {
    const { total, created, updated } = report.redirects
    return t('{total, plural, one {# redirect} other {# redirects}}: {created, plural, other {# new}}, '
      + '{updated, plural, other {# updated}}, {unchanged, plural, other {# unchanged}}.',
    { total, created, updated, unchanged: total - created - updated })
  }
  const { products, variants, created, updated } = report
  return t('{products, plural, one {# product} other {# products}} with '
    + '{variants, plural, one {# variant} other {# variants}}: {created, plural, other {# new}}, '
    + '{updated, plural, other {# updated}}, {unchanged, plural, other {# unchanged}}.',
  { products, variants, created, updated, unchanged: products - created - updated })
}

const SHOWN_ROWS = 8

export function describeRows(rows: number[], t: Translate = inEnglish): string {
  const numbers = rows.slice(0, SHOWN_ROWS).join(', ')
  return rows.length > SHOWN_ROWS
    ? t('{count, plural, other {Rows {numbers} and # more}}', { numbers, count: rows.length - SHOWN_ROWS })
    : t('{count, plural, one {Row {numbers}} other {Rows {numbers}}}', { numbers, count: rows.length })
}

/** It has one parameter, since forks pass it to `map`. */
export function describeError(error: ImportError): string {
  return describeErrorIn(error, inEnglish)
}

export function describeErrorIn({ row, column, message }: ImportError, t: Translate): string {
  if (!row) return message
  return column
    ? t('Row {row}, {column}: {message}', { row, column, message })
    : t('Row {row}: {message}', { row, message })
}
