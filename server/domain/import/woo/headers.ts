import { t } from '../../../language'
import { fieldsIn, normalizeHeader } from '../columns'
import type { Findings } from '../report'
import { listOf } from '../unread-columns'
import { BARCODE, fillByOrder, type Names } from './column-order'
import { WOO_COLUMNS, type WooRow } from './columns'
import { dictionaryOf } from './dictionary'
import { HEADER_WORDS } from './header-words'

const translate = dictionaryOf(HEADER_WORDS)

/** A header's English name, by its words alone. */
export function englishOf(header: string): string | undefined {
  const [, start = '', mark, rest = ''] = /^([^:：(（]{1,30})([:：(（])(.{1,200})$/.exec(header) ?? []
  const isBracket = mark === '(' || mark === '（'
  const stem = translate(start)
  if (stem === 'Meta' && !isBracket) return `Meta: ${rest.trim()}`
  if (stem === 'Weight' && isBracket) return stem
  if (/^GTIN.{0,20}ISBN/i.test(header)) return BARCODE
  return translate(header) ?? (fieldsIn([{ header }], WOO_COLUMNS).size ? header : undefined)
}

/** Whether a column repeats another, as when a plugin adds its own Brands. Plugins' columns come after Position. */
function isRepeat(name: string, index: number, headers: string[], names: Names): boolean {
  // Two prices must stay, so that the file is refused and the merchant chooses.
  if (/price$/i.test(name)) return false
  const first = names.indexOf(name)
  if (names.slice(0, index).includes('Position')) return first < index
  const isInEnglish = (at: number): boolean =>
    names[at] === name && normalizeHeader(headers[at] ?? '') === normalizeHeader(name)
  return !isInEnglish(index) && (first < index || headers.some((_, at) => isInEnglish(at)))
}

/** Each header in English. One that is not known comes back as it is, and a repeat comes back blank. */
export function toEnglish(headers: string[]): string[] {
  const names = fillByOrder(headers, headers.map(englishOf))
  return headers.map((header, index) => {
    const name = names[index]
    if (!name) return header
    if (name !== 'Weight') return isRepeat(name, index, headers, names) ? '' : name
    const [, unit] = /[(（]([^()（）]{1,30})[)）]$/.exec(header) ?? []
    return unit ? `Weight (${unit})` : header
  })
}

export function warnOfGuessedColumns(row: WooRow, findings: Findings): void {
  const guessed = row.fields.filter(field => !row.meaning(field))
    .flatMap(field => row.header(field) ?? []).filter(header => !englishOf(header))
  if (!guessed.length) return
  findings.warn(t('These headers are unknown, so their columns were read by their place in WooCommerce’s export: '
    + '{columns}.', { columns: listOf(guessed) }))
}
