import type { FileColumn, ImportChoices } from '#shared/catalog-import'
import { t } from '../../language'
import { type Heading, normalizeHeader } from './columns'
import { quoted, UnreadableFile } from './report'
import type { Table } from './table'

const SAMPLES = 3
const SAMPLE_LENGTH = 60

/** Applies `--map`. Each pair may be in either order, since the file shows which half is the header. */
export function headingsOf(headers: string[], map: ImportChoices['map'] = []): Heading[] {
  if (!map.length) return headers.map(header => ({ header }))
  const names = headers.map(normalizeHeader)
  const pairs = map.map(([a, b]): [string, string] => names.includes(normalizeHeader(a)) ? [a, b] : [b, a])
  // Try the exact header first, since "Price ($)" and "Price (€)" are equal once normalised.
  const exact = new Map(pairs)
  const loose = new Map(pairs.filter(([name]) => !headers.includes(name))
    .map(([name, meaning]) => [normalizeHeader(name), meaning]))
  return headers.map(header => ({ header, meaning: exact.get(header) ?? loose.get(normalizeHeader(header)) }))
}

export function checkMap(headers: string[], map: ImportChoices['map'] = []): void {
  const names = new Set(headers.map(normalizeHeader))
  const [stray] = map.find(pair => !pair.some(half => names.has(normalizeHeader(half)))) ?? []
  if (stray !== undefined) {
    const columns = headers.slice(0, 30).map(quoted).join(', ')
    throw new UnreadableFile(t('The file has no column {name}. It has {columns}.', { name: quoted(stray), columns }))
  }
}

/** The first few different values of a column. */
function samplesOf(rows: Table['rows'], index: number): string[] {
  const samples = new Set<string>()
  for (const { cells } of rows) {
    const cell = cells[index]
    if (cell && samples.add(cell.slice(0, SAMPLE_LENGTH)).size >= SAMPLES) break
  }
  return [...samples]
}

/** The columns as the back office shows them. `used` has the indexes of those that are read. */
export function describeColumns({ headers, rows }: Table, used = new Set<number>()): FileColumn[] {
  return headers.map((header, index) => {
    const samples = samplesOf(rows, index)
    return { header, sample: samples[0] ?? '', samples, used: used.has(index) }
  })
}
