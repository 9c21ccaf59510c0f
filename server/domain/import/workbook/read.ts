import { t } from '../../../language'
import { fieldsIn, type Heading } from '../columns'
import { formatOf } from '../detect'
import { type Findings, quoted, UnreadableFile } from '../report'
import { dataRows, fromLikeliestHeader, ROWS_ABOVE_HEADER, SAMPLE_ROWS, type Table, type TableRow } from '../table'
import { type Archive, openArchive } from './archive'
import { type Contents, readContents, type Sheet } from './contents'
import { fillMerges } from './merges'
import { readNumberFormats } from './number-formats'
import { refusalOfOfficeFile } from './refusals'
import { readSheet } from './sheet'
import { readSharedStrings } from './strings'
import type { Lookups } from './values'

/** The headings of a row, if it is a known header. */
type HeaderTest = (cells: string[]) => Heading[] | undefined

interface Preview extends Sheet {
  rows: TableRow[]
}

/** A sheet that has a known header. */
interface Candidate extends Sheet {
  headerRow: number
  hasRows: boolean
  knownColumns: number
}

async function readLookups(archive: Archive, contents: Contents): Promise<Lookups> {
  const { sheets, stringsPart, stylesPart, countsFrom1904 } = contents
  // All are measured before any is parsed, so that a workbook that is too large is refused quickly.
  const parts = [stringsPart, stylesPart, ...sheets.map(sheet => sheet.part)]
  for (const part of parts) if (part) await archive.measure(part)
  return {
    strings: stringsPart ? await readSharedStrings(archive, stringsPart) : [],
    formats: stylesPart ? await readNumberFormats(archive, stylesPart) : [],
    countsFrom1904,
  }
}

function candidateIn({ rows, ...sheet }: Preview, headingsIn: HeaderTest): Candidate | undefined {
  for (const [index, { number, cells }] of rows.slice(0, ROWS_ABOVE_HEADER + 1).entries()) {
    const headings = headingsIn(cells)
    if (!headings) continue
    const below = rows.slice(index + 1)
    const knownColumns = fieldsIn(headings, formatOf(headings, { headers: cells, rows: below })).size
    return { ...sheet, headerRow: number, hasRows: below.length > 0, knownColumns }
  }
  return undefined
}

/** A list of categories or suppliers may have a known header too, but one with fewer known columns. */
function chooseSheet(candidates: Candidate[], findings: Findings): Candidate | undefined {
  const [best, ...others] = candidates.toSorted((a, b) =>
    Number(b.hasRows) - Number(a.hasRows) || Number(a.hidden) - Number(b.hidden) || b.knownColumns - a.knownColumns)
  if (!best) return undefined
  const sheet = quoted(best.name)
  if (best.hidden) findings.warn(t('The products were read from the hidden sheet {sheet}.', { sheet }))
  const names = others.filter(other => other.hasRows).map(other => quoted(other.name))
  if (names.length) {
    findings.warn(t('Only the sheet {sheet} was read. If these also list products, save each as a file of its own: '
      + '{others}.', { sheet, others: names.join(', ') }))
  }
  return best
}

/** The first rows of the fullest sheet, from its likeliest header on. */
function sampleOf(previews: Preview[]): string[][] {
  const sizeOf = ({ rows }: Preview): number => rows.reduce((sum, row) => sum + row.cells.filter(Boolean).length, 0)
  const [fullest] = previews.filter(preview => preview.rows.length)
    .sort((a, b) => Number(a.hidden) - Number(b.hidden) || sizeOf(b) - sizeOf(a))
  if (!fullest) throw new UnreadableFile(t('The file is empty.'))
  return fromLikeliestHeader(fullest.rows.map(row => row.cells))
}

/** The table on the sheet with products, or a sample of the likeliest sheet if no header is known. */
export async function readWorkbook(
  bytes: Uint8Array,
  headingsIn: HeaderTest,
  findings: Findings,
): Promise<{ table: Table } | { sample: string[][] }> {
  if (String.fromCharCode(...bytes.subarray(0, 2)) !== 'PK') throw refusalOfOfficeFile(bytes)
  const archive = await openArchive(bytes)
  const contents = await readContents(archive)
  const lookups = await readLookups(archive, contents)
  const previews: Preview[] = []
  for (const sheet of contents.sheets) {
    previews.push({ ...sheet, rows: (await readSheet(archive, sheet.part, lookups, SAMPLE_ROWS)).grid.rows })
  }
  const chosen = chooseSheet(previews.flatMap(preview => candidateIn(preview, headingsIn) ?? []), findings)
  if (!chosen) return { sample: sampleOf(previews) }

  const { grid, merges } = await readSheet(archive, chosen.part, lookups)
  fillMerges(grid, merges, chosen.headerRow, findings)
  const headers = Array.from({ length: grid.width }, (_, column) => grid.get(chosen.headerRow, column).text)
  return { table: { headers, rows: dataRows(headers, grid.rows.filter(row => row.number > chosen.headerRow)) } }
}
