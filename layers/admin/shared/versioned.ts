import * as v from 'valibot'

/** A record as it was read. Saving it sends the version back, and is refused if the record has changed since. */
export type Versioned<Value> = Value & { version: string }

/** Blank for a record that is new. */
export const Version = v.optional(v.pipe(v.string(), v.maxLength(100)), '')

/** What a list is asked for: `q`, `page`, and its own filters. */
export type ListFilter = Record<string, string>
