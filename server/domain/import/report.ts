import type { ImportError, ImportReport, ImportWarning } from '#shared/catalog-import'
import { formatNumber } from '#shared/numbers'
import { t } from '../../language'
import { messageLocale } from '../../message-locale'

/** An error that stops the whole import, even if bad rows may be skipped. */
export class UnreadableFile extends Error {}

/** An error in one row. The other rows can still be read. */
export class BadRow extends Error {
  constructor(message: string, readonly row: number, readonly column?: string) {
    super(message)
  }
}

/** Collects the warnings and errors of an import. */
export class Findings {
  readonly #rowsByWarning = new Map<string, Set<number>>()
  readonly #errors: (ImportError & { row: number })[] = []

  warn(message: string, row?: number): void {
    const rows = this.#rowsByWarning.get(message) ?? new Set()
    this.#rowsByWarning.set(message, row === undefined ? rows : rows.add(row))
  }

  reject({ row, column, message }: ImportError & { row: number }): void {
    this.#errors.push({ row, column, message })
  }

  /** Returns the result of `work`. If that throws BadRow, it records the error and returns undefined. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work()
    }
    catch (error) {
      if (!(error instanceof BadRow)) throw error
      this.reject(error)
      return undefined
    }
  }

  /** Turns the bad rows so far into warnings. */
  skipBadRows(): void {
    for (const { row, column, message } of this.#errors.splice(0)) {
      const warning = column
        ? t('Skipped. {column}: {message}', { column, message })
        : t('Skipped. {message}', { message })
      this.warn(warning, row)
    }
  }

  get warnings(): ImportWarning[] {
    return [...this.#rowsByWarning].map(([message, rows]) => ({ message, rows: [...rows].sort((a, b) => a - b) }))
  }

  get errors(): ImportError[] {
    return this.#errors.toSorted((a, b) => a.row - b.row)
  }
}

export function failedReport(errors: ImportError[]): ImportReport {
  return { products: 0, variants: 0, created: 0, updated: 0, warnings: [], errors }
}

/** Puts a value from the file in quotation marks, shortened to fit one line of a message. */
export function quoted(text: string): string {
  const line = text.slice(0, 1000).replace(/[\s\p{Cc}]+/gu, ' ')
  return `"${line.length > 60 ? `${line.slice(0, 60)}…` : line}"`
}

/** Formats a number with thousands separators. */
export function formatCount(limit: number): string {
  return formatNumber(limit, messageLocale())
}
