export const DAY_MS = 24 * 60 * 60 * 1000

// Cached, since creating a formatter is slow. It holds no visitor's data, so requests can share it.
const formatters = new Map<string, Intl.DateTimeFormat>()

function formatterFor(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options])
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(locale, options)
  formatters.set(key, formatter)
  return formatter
}

/** What a clock in that time zone showed, as `2026-01-31 23:05:00`. Throws a RangeError for an unknown zone. */
export function localTime(instant: number, timeZone: string): string {
  // Swedish writes dates and times as ISO 8601 does.
  return formatterFor('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' }).format(instant)
}

/** As `2026-01-31`. */
export function localDay(instant: number, timeZone: string): string {
  return localTime(instant, timeZone).slice(0, 10)
}

/** Counts calendar days, which a change to summer time does not shift. */
export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10)
}

export function formatDay(day: string, locale: string, dateStyle: 'long' | 'medium' = 'long'): string {
  return formatterFor(locale, { timeZone: 'UTC', dateStyle }).format(Date.parse(day))
}

/** The instant at which a clock in that time zone shows this time, which is given as if it were in UTC. */
export function instantOf(clock: number, timeZone: string): number {
  const offsetAt = (instant: number): number =>
    Date.parse(`${localTime(instant, timeZone).replace(' ', 'T')}Z`) - instant
  // Twice, since the offset at the first guess may be from the other side of a change to summer time.
  return clock - offsetAt(clock - offsetAt(clock))
}

export function toIso(instant: number | null): string | null {
  return instant === null ? null : new Date(instant).toISOString()
}
