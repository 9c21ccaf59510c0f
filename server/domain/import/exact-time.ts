const EXACT_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d))$/i

/** Reads a time that names its zone, such as `2030-01-31T00:00:00Z`. Undefined for any other text. */
export function readExactTime(text: string): number | undefined {
  const [, day, clock, hours = '+00', minutes = '00'] = EXACT_TIME.exec(text) ?? []
  const time = Date.parse(`${day}T${clock}${hours}:${minutes}`)
  // `Date` would turn 30 February into a day in March.
  return day && time >= 0 && new Date(day).toISOString().startsWith(day) ? time : undefined
}
