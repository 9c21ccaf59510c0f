import { fold } from '#shared/text'

const LOCALES = ['en', 'en-GB', 'ar', 'de', 'es', 'fr', 'it', 'nl', 'pl', 'pt', 'ru', 'tr']
/** What stands between the numbers in `the 5th of May`, `5 de mayo de 2027` or `2027年5月5日`. */
const FILLERS = 'the of at st nd rd th de del er o a as las um om alle ore r г года в في 年 月 日'

export interface DateWords {
  /** From 1 to 12. */
  months: Map<string, number>
  /** Weekdays, and other words that do not change the date. */
  ignored: Set<string>
}

export function wordsIn(text: string): string[] {
  return fold(text).match(/\p{L}+/gu) ?? []
}

function namesIn(options: Intl.DateTimeFormatOptions, dates: number[]): string[][] {
  const formats = LOCALES.map(locale => new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }))
  return dates.map(date => formats.flatMap(format => format.formatToParts(date))
    .flatMap(({ type, value }) => type === 'month' || type === 'weekday' ? wordsIn(value) : []))
}

function collectWords(): DateWords {
  const year = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month))
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1))
  // Excel has its own short name for the German March.
  const months = new Map([['mrz', 3]])
  const ignored = new Set(wordsIn(FILLERS))
  for (const length of ['long', 'short'] as const) {
    // In Polish and Russian, a month has another form beside a day.
    for (const day of [undefined, 'numeric'] as const) {
      for (const [index, names] of namesIn({ month: length, day }, year).entries()) {
        for (const name of names) months.set(name, index + 1)
      }
    }
    for (const name of namesIn({ weekday: length }, week).flat()) ignored.add(name)
  }
  return { months, ignored }
}

let words: DateWords | undefined

/** The words of dates in the storefront's languages and Russian. Collected on first use, since that is slow. */
export function dateWords(): DateWords {
  return words ??= collectWords()
}
