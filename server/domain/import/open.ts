import { type ImportChoices, type ImportNews, MEANINGS } from '#shared/catalog-import'
import { t } from '../../language'
import { decode } from './decode'
import { isHeader } from './detect'
import { checkMap, describeColumns, headingsOf } from './headings'
import { type Findings, quoted, UnreadableFile } from './report'
import { guessHeader, readTable, type Table } from './table'

export interface ReadOptions extends ImportChoices {
  onNews?: (news: ImportNews) => void
}

/** Reports the columns of the likeliest header, so that the merchant can say what they mean. */
function unknownHeader([headers = [], ...below]: string[][], start: string, options: ReadOptions): UnreadableFile {
  const rows = below.map((cells, number) => ({ cells, number }))
  options.onNews?.({ kind: 'columns', format: null, columns: describeColumns({ headers, rows }) })
  checkMap(headers, options.map)
  const [first = 'Name', second = 'Amount'] = headers.map(header => header.slice(0, 30))
  return new UnreadableFile(t('No title and price columns were found: the file begins {start}. '
    + 'If it lists products, rename the columns to Title and Price, or say what they mean with '
    + '--map {example}. A column can mean: {meanings}.',
  { start: quoted(start), example: quoted(`${first}=title,${second}=price`), meanings: MEANINGS.join(', ') }))
}

/** A file's header and rows, however it was saved. */
export async function openTable(bytes: Uint8Array, options: ReadOptions, findings: Findings): Promise<Table> {
  const isKnownHeader = (cells: string[]): boolean => isHeader(headingsOf(cells.slice(0, 300), options.map))
  const text = decode(bytes, options.encoding, findings)
  const table = readTable(text, isKnownHeader, findings)
  if (!table) throw unknownHeader(guessHeader(text), text.trim().slice(0, 200), options)
  checkMap(table.headers, options.map)
  return table
}
