import { t } from '../../../language'
import { fieldsIn, type Heading } from '../columns'
import { formatOf } from '../detect'
import { type Findings, quoted, UnreadableFile } from '../report'
import { dataRows, fromLikeliestHeader, ROWS_ABOVE_HEADER, SAMPLE_ROWS, type Table, type TableRow } from '../table'
import { readWrappedTable } from '../wrapped-table'
import { refusalOfOfficeFile } from './refusals'
import { readSheets, type Sheet } from './sheets'

/** The headings of a row, if it is a known header. */
type HeaderTest = (cells: string[]) => Heading[] | undefined

/** A sheet that has a known header. */
interface Candidate extends Sheet {
  headers: string[]
  below: TableRow[]
  knownColumns: number
}

function candidateIn(sheet: Sheet, headingsIn: HeaderTest): Candidate | undefined {
  for (const [index, { cells: headers }] of sheet.rows.slice(0, ROWS_ABOVE_HEADER + 1).entries()) {
    const headings = headingsIn(headers)
    if (!headings) continue
    const below = sheet.rows.slice(index + 1)
    const format = formatOf(headings, { headers, rows: below.slice(0, SAMPLE_ROWS) })
    return { ...sheet, headers, below, knownColumns: fieldsIn(headings, format).size }
  }
  return undefined
}

const hasRows = (candidate: Candidate): boolean => candidate.below.length > 0

/** A list of categories or suppliers may have a known header too, but one with fewer known columns. */
function chooseSheet(candidates: Candidate[], findings: Findings): Candidate | undefined {
  const [best, ...others] = candidates.toSorted((a, b) =>
    Number(hasRows(b)) - Number(hasRows(a)) || Number(a.hidden) - Number(b.hidden) || b.knownColumns - a.knownColumns)
  if (!best) return undefined
  const sheet = quoted(best.name)
  if (best.hidden) findings.warn(t('The products were read from the hidden sheet {sheet}.', { sheet }))
  const names = others.filter(hasRows).map(other => quoted(other.name))
  if (names.length) {
    findings.warn(t('Only the sheet {sheet} was read. If these also list products, save each as a file of its own: '
      + '{others}.', { sheet, others: names.join(', ') }))
  }
  return best
}

/** The first rows of the fullest sheet, from its likeliest header on. */
function sampleOf(sheets: Sheet[]): string[][] {
  const previews = sheets.map(sheet => ({ ...sheet, rows: sheet.rows.slice(0, SAMPLE_ROWS) }))
  const sizeOf = ({ rows }: Sheet): number => rows.reduce((sum, row) => sum + row.cells.filter(Boolean).length, 0)
  const [fullest] = previews.filter(preview => preview.rows.length)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden) || sizeOf(b) - sizeOf(a))
  if (!fullest) throw new UnreadableFile(t('The file is empty.'))
  return fromLikeliestHeader(fullest.rows.map(row => row.cells))
}

/** Whether a CSV file was opened with each line in column A. */
function holdsLines({ rows: [first] }: Sheet): boolean {
  const [line = '', ...others] = first?.cells ?? []
  return line.includes(',') && !others.some(Boolean)
}

/** The table on the sheet with products, or a sample of the likeliest sheet if no header is known. */
export async function readWorkbook(
  bytes: Uint8Array,
  headingsIn: HeaderTest,
  findings: Findings,
): Promise<{ table: Table } | { sample: string[][] }> {
  if (String.fromCharCode(...bytes.subarray(0, 2)) !== 'PK') throw refusalOfOfficeFile(bytes)
  const sheets = await readSheets(bytes)
  const chosen = chooseSheet(sheets.flatMap(sheet => candidateIn(sheet, headingsIn) ?? []), findings)
  if (chosen) return { table: { headers: chosen.headers, rows: dataRows(chosen.headers, chosen.below) } }
  const lines = sheets.find(holdsLines)?.rows.map(row => row.cells)
  const table = lines && readWrappedTable(lines, cells => headingsIn(cells) !== undefined, findings)
  return table ? { table } : { sample: sampleOf(sheets) }
}
