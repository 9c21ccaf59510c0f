import { type ImportChoices, type ImportNews, MEANINGS } from '#shared/catalog-import'
import { t } from '../../language'
import type { Heading } from './columns'
import { decode, isContainer } from './decode'
import { isHeader } from './detect'
import { MAX_HEADER_LENGTH } from './file-limits'
import { checkMap, describeColumns, headingsOf } from './headings'
import { type Findings, quoted, UnreadableFile } from './report'
import { guessHeader, readTable, type Table } from './table'
import { encodingOfHeaders } from './woo/encoding'
import { isWrapped, readWrappedText } from './wrapped-table'

export interface ReadOptions extends ImportChoices {
  onNews?: (news: ImportNews) => void
}

/** A header is recognised by this many of its cells. */
const HEADER_CELLS = 300

/** Reports the columns of the likeliest header, so that the merchant can say what they mean. */
function unknownHeader([cells = [], ...below]: string[][], start: string, options: ReadOptions): UnreadableFile {
  const headers = cells.slice(0, HEADER_CELLS).map(header => header.slice(0, MAX_HEADER_LENGTH))
  const rows = below.map((cells, number) => ({ cells, number }))
  options.onNews?.({ kind: 'columns', format: null, columns: describeColumns({ headers, rows }) })
  checkMap(headers, options.map)
  const [first = 'Name', second = 'Amount'] = headers.map(header => header.slice(0, 30))
  return new UnreadableFile(t('No title and price columns were found: the file begins {start}. '
    + 'If it lists products, rename the columns to Title and Price, or say what they mean with '
    + '--map {example}. A column can mean: {meanings}.',
  { start: quoted(start), example: quoted(`${first}=title,${second}=price`), meanings: MEANINGS.join(', ') }))
}

function knownHeadings(cells: string[], { map }: ReadOptions): Heading[] | undefined {
  const headings = headingsOf(cells.slice(0, HEADER_CELLS).map(cell => cell.slice(0, MAX_HEADER_LENGTH + 1)), map)
  return isHeader(headings) ? headings : undefined
}

function openText(bytes: Uint8Array, options: ReadOptions, findings: Findings): Table {
  const text = decode(bytes, options.encoding ?? encodingOfHeaders(bytes, findings), findings)
  const isKnown = (cells: string[]): boolean => knownHeadings(cells, options) !== undefined
  const table = (isWrapped(text, isKnown) ? readWrappedText : readTable)(text, isKnown, findings)
  if (!table) throw unknownHeader(guessHeader(text), text.trim().slice(0, 200), options)
  return table
}

async function openWorkbook(bytes: Uint8Array, options: ReadOptions, findings: Findings): Promise<Table> {
  // Most files are text, and need not wait for the zip library to load.
  const { readWorkbook } = await import('./workbook/read')
  const found = await readWorkbook(bytes, cells => knownHeadings(cells, options), findings)
  if ('table' in found) return found.table
  throw unknownHeader(found.sample, found.sample[0]?.map(cell => cell.slice(0, 60)).join(', ') ?? '', options)
}

/** A file's header and rows, however it was saved. */
export async function openTable(bytes: Uint8Array, options: ReadOptions, findings: Findings): Promise<Table> {
  const table = isContainer(bytes) ? await openWorkbook(bytes, options, findings) : openText(bytes, options, findings)
  checkMap(table.headers, options.map)
  return table
}
