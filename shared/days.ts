export const DAY_MS = 24 * 60 * 60 * 1000

// Cached, since creating a formatter is slow. It holds no visitor's data, so requests can share it.
const clocks = new Map<string, Intl.DateTimeFormat>()

/** What a clock in that time zone showed, as `2026-01-31 23:05:00`. Throws a RangeError for an unknown zone. */
export function localTime(instant: number, timeZone: string): string {
  // Swedish writes dates and times as ISO 8601 does.
  const clock = clocks.get(timeZone)
    ?? new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' })
  clocks.set(timeZone, clock)
  return clock.format(instant)
}

/** As `2026-01-31`. */
export function localDay(instant: number, timeZone: string): string {
  return localTime(instant, timeZone).slice(0, 10)
}

/** Counts calendar days, which a change to summer time does not shift. */
export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10)
}

export function formatDay(day: string, locale: string): string {
  return new Date(day).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' })
}
