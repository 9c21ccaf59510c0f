import * as v from 'valibot'
import { toIso } from '#shared/days'
import { msg } from '#shared/messages'

const NOT_A_TIME = msg('Enter a date and time.')
/** With its offset, since a time without one could mean any zone. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d))?$/
const LAST = Date.UTC(9999, 11, 31)

function toMilliseconds(time: string | number): number {
  if (typeof time === 'number') return time
  const day = ISO_TIME.exec(time)?.[1]
  // `Date` would turn 30 February into a day in March.
  return day && new Date(day).toJSON()?.startsWith(day) ? Date.parse(time) : Number.NaN
}

/** ISO 8601, or milliseconds since 1970. It comes out as ISO 8601 in UTC, and as null if it is blank. */
export const Instant = v.pipe(
  v.union([v.string(), v.number()], NOT_A_TIME),
  v.transform(time => time === '' ? null : toMilliseconds(time)),
  v.check(time => time === null || (time >= 0 && time <= LAST), NOT_A_TIME),
  v.transform(toIso),
)

/** Undefined stays so, for a field that a save leaves out. */
export function fromIso(time: string | null | undefined): number | null | undefined {
  return typeof time === 'string' ? Date.parse(time) : time
}

export const ENDS_TOO_SOON = msg('End it after it starts.')
