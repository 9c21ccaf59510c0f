import { fold } from '#shared/text'
import { t } from '../../language'
import { quoted, UnreadableFile } from './report'

/** The headers that a file format uses for its fields. */
export interface Vocabulary<Field extends string> {
  /** Where a file has two headers of one field, the earlier name wins. */
  names: Partial<Record<Field, readonly string[]>>
  /** For headers that hold a number or a unit. */
  byPattern: (name: string, index: number) => Field | undefined
  /** For a format whose headers may be translated. It gets them all, since a header's place can tell its meaning. */
  toEnglish?: (headers: string[]) => string[]
}

export interface Heading {
  header: string
  /** The meaning that the merchant gave this column with `--map`, if any. */
  meaning?: string
}

export type Columns<Field extends string> = Map<Field, Heading & { index: number }>

/** Words that `--map` accepts for a field, besides the field's own name. */
const FIELD_BY_MEANING = new Map([['stock', 'quantity'], ['brand', 'vendor'], ['name', 'title']])

/** Removes case, spaces and punctuation, which do not matter in a header. */
export function normalizeHeader(header: string): string {
  return fold(header).replace(/[^\p{L}\p{N}]/gu, '')
}

/** The name that a column goes by: its header, or the meaning that it was given. */
export function nameOf({ header, meaning }: Heading): string {
  return normalizeHeader(meaning ?? header)
}

/** The headings with their headers in English, if the format translates them. */
export function inEnglish(headings: Heading[], { toEnglish }: Vocabulary<string>): Heading[] {
  const english = toEnglish?.(headings.map(({ header, meaning }) => meaning ?? header))
  return english?.map((header, index) => ({ ...headings[index], header })) ?? headings
}

function lookUp<Field extends string>(
  { header, meaning }: Heading,
  index: number,
  { names, byPattern }: Vocabulary<Field>,
): { field: Field, rank: number } | undefined {
  const name = meaning ?? header
  const wanted = normalizeHeader(name)
  const key = meaning && (FIELD_BY_MEANING.get(wanted) ?? wanted)
  for (const field of Object.keys(names) as Field[]) {
    const rank = names[field]?.indexOf(wanted) ?? -1
    if (rank >= 0 || key === field.toLowerCase()) return { field, rank: meaning ? -1 : rank }
  }
  const field = byPattern(name, index)
  return field && { field, rank: meaning ? -1 : Infinity }
}

/** Takes each field's headers as one text, separated by `|`. */
export function namesOf<Field extends string>(headers: Record<Field, string>): Record<Field, string[]> {
  const entries = Object.entries<string>(headers)
    .map(([field, names]) => [field, names.split('|').map(normalizeHeader)])
  return Object.fromEntries(entries) as Record<Field, string[]>
}

export function fieldsIn<Field extends string>(headings: Heading[], vocabulary: Vocabulary<Field>): Set<Field> {
  const english = inEnglish(headings, vocabulary)
  return new Set(english.flatMap((heading, index) => lookUp(heading, index, vocabulary)?.field ?? []))
}

export function findColumns<Field extends string>(headings: Heading[], vocabulary: Vocabulary<Field>): Columns<Field> {
  const columns = new Map<Field, Heading & { index: number, rank: number }>()
  const english = inEnglish(headings, vocabulary)
  for (const [index, heading] of headings.entries()) {
    const { header, meaning } = heading
    const found = lookUp(english[index] ?? heading, index, vocabulary)
    if (!found && meaning && normalizeHeader(meaning) !== 'ignore') {
      throw new UnreadableFile(t('{column} cannot mean {meaning} in this kind of file.',
        { column: quoted(header), meaning: quoted(meaning) }))
    }
    if (!found) continue
    const { field, rank } = found
    const duplicate = columns.get(field)
    // With two price columns, refuse the file and do not guess: a wrong price costs the merchant money.
    if (duplicate && (duplicate.rank === rank || (field === 'price' && Math.min(duplicate.rank, rank) >= 0))) {
      throw new UnreadableFile(t('The columns {first} and {second} mean the same. '
        + 'Remove one, or set it to "ignore" with --map.', { first: quoted(duplicate.header), second: quoted(header) }))
    }
    if (!duplicate || rank < duplicate.rank) columns.set(field, { ...heading, index, rank })
  }
  return columns
}
