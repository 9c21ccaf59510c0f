/** The id of the element that holds the `ServerReport`. A real shop's pages have no such element. */
export const REPORT_ID = 'state-inspector-report'

export interface ApiCall {
  method: string
  /** Without tokens. */
  path: string
  /** Null until the reply comes. */
  outcome: { status: number | 'aborted' | 'no reply', ms: number } | null
  /** Which of the panel's switches were on. */
  faults?: string[]
}

/** The server's value of each `skipHydrate` key as text, by store and key. */
export type SkippedValues = Record<string, Record<string, string>>

/** What the server did for one page. */
export interface ServerReport {
  calls: ApiCall[]
  /** `SkippedValues`, encrypted: `skipHydrate` promises that they are not in the HTML. */
  sealed: string
}

export interface StoreNote {
  /** From the project's root. */
  file: string
  /** The first sentence of the comment above `defineStore`. */
  sentence: string
}
