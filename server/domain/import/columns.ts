import { fold } from '#shared/text'
import { quote, UnreadableFile } from './report'

/** How a format names its fields. */
export interface Vocabulary<Field extends string> {
  /** Where a file has two headers of one field, the earlier name wins. */
  names: Partial<Record<Field, readonly string[]>>
  /** For headers that hold a number or a unit. */
  byPattern: (name: string, index: number) => Field | undefined
}

export interface Heading {
  header: string
  /** What the merchant says that it means, if they do. */
  meaning?: string
}

export type Columns<Field extends string> = Map<Field, Heading & { index: number }>

/** The fields behind those meanings that are not a field's own name. */
const FIELD_BY_MEANING = new Map([['stock', 'quantity'], ['brand', 'vendor'], ['name', 'title']])

/** Case, spaces and punctuation in a header do not matter. */
export function bare(header: string): string {
  return fold(header).replace(/[^\p{L}\p{N}]/gu, '')
}

function lookUp<Field extends string>(
  { header, meaning }: Heading,
  index: number,
  { names, byPattern }: Vocabulary<Field>,
): { field: Field, rank: number } | undefined {
  const wanted = bare(meaning ?? header)
  const key = meaning && (FIELD_BY_MEANING.get(wanted) ?? wanted)
  for (const field of Object.keys(names) as Field[]) {
    const rank = names[field]?.indexOf(wanted) ?? -1
    if (rank >= 0 || key === field.toLowerCase()) return { field, rank: meaning ? -1 : rank }
  }
  const field = byPattern(meaning ?? header, index)
  return field && { field, rank: meaning ? -1 : Infinity }
}

/** Takes each field's headers as one text, separated by `|`. */
export function namesOf<Field extends string>(headers: Record<Field, string>): Record<Field, string[]> {
  const entries = Object.entries<string>(headers).map(([field, names]) => [field, names.split('|').map(bare)])
  return Object.fromEntries(entries) as Record<Field, string[]>
}

export function fieldsIn<Field extends string>(headings: Heading[], vocabulary: Vocabulary<Field>): Set<Field> {
  return new Set(headings.flatMap((heading, index) => lookUp(heading, index, vocabulary)?.field ?? []))
}

export function findColumns<Field extends string>(headings: Heading[], vocabulary: Vocabulary<Field>): Columns<Field> {
  const columns = new Map<Field, Heading & { index: number, rank: number }>()
  for (const [index, heading] of headings.entries()) {
    const { header, meaning } = heading
    const found = lookUp(heading, index, vocabulary)
    if (!found && meaning && bare(meaning) !== 'ignore') {
      throw new UnreadableFile(`${quote(header)} cannot mean ${quote(meaning)} in this kind of file.`)
    }
    if (!found) continue
    const { field, rank } = found
    const twin = columns.get(field)
    // Choosing between two prices would be a guess with the merchant's money.
    if (twin && (twin.rank === rank || (field === 'price' && Math.min(twin.rank, rank) >= 0))) {
      throw new UnreadableFile(`The columns ${quote(twin.header)} and ${quote(header)} mean the same. `
        + 'Remove one, or set it to "ignore" with --map.')
    }
    if (!twin || rank < twin.rank) columns.set(field, { ...heading, index, rank })
  }
  return columns
}
