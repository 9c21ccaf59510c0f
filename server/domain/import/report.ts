import type { ImportError, ImportWarning } from '#shared/catalog-import'

/** A fault that skipping rows cannot get around. */
export class UnreadableFile extends Error {}

/** A fault that spoils one row and leaves the others readable. */
export class BadRow extends Error {
  constructor(message: string, readonly row: number, readonly column?: string) {
    super(message)
  }
}

/** Collects what each stage of an import has to say. */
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

  /** Gives what the work gives, or notes its bad row and gives undefined. */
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
      this.warn(`Skipped. ${column ? `${column}: ` : ''}${message}`, row)
    }
  }

  get warnings(): ImportWarning[] {
    return [...this.#rowsByWarning].map(([message, rows]) => ({ message, rows: [...rows].sort((a, b) => a - b) }))
  }

  get errors(): ImportError[] {
    return this.#errors.toSorted((a, b) => a.row - b.row)
  }
}

/** A value from the file, short enough for one line of a message. */
export function quote(text: string): string {
  const line = text.slice(0, 1000).replace(/[\s\p{Cc}]+/gu, ' ')
  return `"${line.length > 60 ? `${line.slice(0, 60)}…` : line}"`
}

/** A limit, as the docs write it. */
export function figure(limit: number): string {
  return limit.toLocaleString('en')
}
