import readXlsxFile from 'read-excel-file/universal'
import { MAX_SHEETS, MAX_WORKBOOK_CHARACTERS, tooMany } from '../file-limits'
import type { TableRow } from '../table'
import { MAIN_PART, packParts, unpackParts } from './archive'
import { mendForLibrary } from './mend'
import { damagedWorkbook } from './refusals'
import { sizeChecker } from './size'
import { type CellValue, textOf } from './values'

export interface Sheet {
  name: string
  hidden: boolean
  /** Only those that have something in them. */
  rows: TableRow[]
}

const SHEET_ENTRY = /<(?:\w{1,9}:)?sheet\s[^<]*/g

/** Gives the library only what has passed the limits. It does not say which sheets are hidden, so this does. */
async function checkedWorkbook(bytes: Uint8Array): Promise<{ archive: Uint8Array, hidden: boolean[] }> {
  const parts = await unpackParts(bytes)
  const entries = parts.get(MAIN_PART)?.toString().match(SHEET_ENTRY) ?? []
  if (entries.length > MAX_SHEETS) throw tooMany('sheets')
  const checkSize = sizeChecker()
  for (const [name, part] of parts) {
    // As Latin-1, the bytes of any text pass through unchanged.
    const xml = part.toString('latin1')
    checkSize(xml)
    const mended = mendForLibrary(xml)
    if (mended !== xml) parts.set(name, Buffer.from(mended, 'latin1'))
  }
  return { archive: await packParts(parts), hidden: entries.map(entry => /\sstate=["'](?:very)?hidden/i.test(entry)) }
}

function rowOf(values: CellValue[], index: number): TableRow {
  const row: TableRow = { number: index + 1, cells: values.map(textOf) }
  for (const [column, value] of values.entries()) {
    if (typeof value === 'number' && !Number.isInteger(value)) (row.numeric ??= []).push(column)
  }
  return row
}

function checkCharacters(sheets: { data: CellValue[][] }[]): void {
  let characters = 0
  for (const values of sheets.flatMap(sheet => sheet.data)) {
    for (const value of values) if (typeof value === 'string') characters += value.length
    if (characters > MAX_WORKBOOK_CHARACTERS) throw tooMany('characters')
  }
}

/** Every sheet of an .xlsx file, with its cells as text. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const { archive, hidden } = await checkedWorkbook(bytes)
  const read = await readXlsxFile(archive, { trim: false }).catch(() => {
    throw damagedWorkbook()
  })
  // A chart on a sheet of its own has no data.
  const sheets = read.map(({ sheet, data = [] }) => ({ sheet, data }))
  checkCharacters(sheets)
  return sheets.map(({ sheet, data }, index) => ({
    name: sheet,
    hidden: Boolean(hidden[index]),
    rows: data.flatMap((values, at) => values.some(value => value !== null) ? rowOf(values, at) : []),
  }))
}
