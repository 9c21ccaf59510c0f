import { type ImportChoices, type ImportNews, MEANINGS } from '#shared/catalog-import'
import { bare, type Columns, findColumns, type Heading } from './columns'
import { decode } from './decode'
import { isHeader, isShopify, isWoo, objectionTo } from './detect'
import type { ProductDraft } from './drafts'
import { checkPricedRows, withinFileLimits } from './file-limits'
import type { Format } from './format'
import { markLongCells } from './long-cells'
import { detectDecimalMark } from './numbers'
import { type Findings, quote, UnreadableFile } from './report'
import { type Reading, Row, type ShopFacts } from './row'
import { SHEET } from './sheet/read'
import { SHOPIFY } from './shopify/read'
import { guessHeader, readTable, type Table } from './table'
import { splitWeight } from './weights'
import { WOO } from './woo/read'

export interface ReadOptions extends ImportChoices {
  onNews?: (news: ImportNews) => void
}

const AMOUNTS = ['price', 'regularPrice', 'salePrice', 'compareAtPrice', 'cost']

/** A pair may come either way round, since the file shows which half is the header. */
function headingsOf(headers: string[], map: ImportChoices['map'] = []): Heading[] {
  const names = headers.map(bare)
  const pairs = map.map(([a, b]): [string, string] => names.includes(bare(a)) ? [a, b] : [b, a])
  // "Price ($)" and "Price (€)" differ only as they are written.
  const exact = new Map(pairs)
  const loose = new Map(pairs.filter(([name]) => !headers.includes(name)).map(([name, meaning]) => [bare(name), meaning]))
  return headers.map(header => ({ header, meaning: exact.get(header) ?? loose.get(bare(header)) }))
}

/** Prices and weights are often typed by different hands, so each has its own mark. */
function decimalMarksOf({ rows }: Table, columns: Columns<string>): Reading['detected'] {
  const cellsOf = (fields: string[]): string[] =>
    fields.flatMap(field => columns.get(field) ?? []).flatMap(({ index }) => rows.map(row => row.cells[index] ?? ''))
  const weights = cellsOf(['weight']).map(cell => splitWeight(cell).size)
  return { amounts: detectDecimalMark(cellsOf(AMOUNTS)), weights: detectDecimalMark(weights) }
}

function readAs<Field extends string>(
  format: Format<Field>,
  table: Table,
  shop: ShopFacts,
  options: ReadOptions,
  findings: Findings,
): ProductDraft[] {
  const headings = headingsOf(table.headers, options.map)
  const samples = headings.map((_, index) => table.rows.find(row => row.cells[index])?.cells[index]?.slice(0, 60) ?? '')
  const used = new Set<number>()
  let columns: Columns<Field>
  try {
    columns = findColumns(headings, format)
    for (const { index } of columns.values()) used.add(index)
  }
  finally {
    // A refused file needs this most, so that its columns can be mapped.
    const described = table.headers.map((header, index) => ({ header, sample: samples[index] ?? '', used: used.has(index) }))
    options.onNews?.({ kind: 'columns', format: format.name, columns: described })
  }

  const unknown = headings.filter(({ header, meaning }, index) =>
    samples[index] && !used.has(index) && !meaning && !format.unused.test(header)).map(({ header }) => quote(header))
  if (unknown.length) findings.warn(`These columns are unknown, and were left out: ${unknown.join(', ')}.`)

  checkPricedRows(table.rows, columns)
  markLongCells(table, columns)
  const reading = { ...shop, findings, decimal: options.decimal, detected: decimalMarksOf(table, columns) }
  return withinFileLimits(format.read(table.rows.map(row => new Row(row, columns, reading)), findings))
}

function checkMap(headers: string[], map: ImportChoices['map'] = []): void {
  const names = new Set(headers.map(bare))
  const [stray] = map.find(pair => !pair.some(half => names.has(bare(half)))) ?? []
  if (stray !== undefined) {
    throw new UnreadableFile(`The file has no column ${quote(stray)}. It has ${headers.slice(0, 30).map(quote).join(', ')}.`)
  }
}

function unknownHeader(text: string, options: ReadOptions): UnreadableFile {
  const [headers = [], samples = []] = guessHeader(text)
  const columns = headers.map((header, index) => ({ header, sample: samples[index]?.slice(0, 60) ?? '', used: false }))
  options.onNews?.({ kind: 'columns', format: null, columns })
  checkMap(headers, options.map)
  const [first = 'Name', second = 'Amount'] = headers.map(header => header.slice(0, 30))
  return new UnreadableFile(`No title and price columns were found: the file begins ${quote(text.trim().slice(0, 200))}. `
    + 'If it lists products, rename the columns to Title and Price, or say what they mean with '
    + `--map ${quote(`${first}=title,${second}=price`)}. A column can mean: ${MEANINGS.join(', ')}.`)
}

/** The products of a file, whatever its encoding, separator and format. It needs no database. */
export function readCatalog(bytes: Uint8Array, shop: ShopFacts, options: ReadOptions, findings: Findings): ProductDraft[] {
  const text = decode(bytes, options.encoding, findings)
  const table = readTable(text, cells => isHeader(headingsOf(cells.slice(0, 300), options.map)), findings)
  if (!table) throw unknownHeader(text, options)
  checkMap(table.headers, options.map)

  const headings = headingsOf(table.headers, options.map)
  const objection = objectionTo(headings, table)
  if (objection) {
    const columns = table.headers.map((header, index) =>
      ({ header, sample: table.rows[0]?.cells[index]?.slice(0, 60) ?? '', used: false }))
    options.onNews?.({ kind: 'columns', format: null, columns })
    throw new UnreadableFile(objection)
  }
  if (isWoo(headings, table)) return readAs(WOO, table, shop, options, findings)
  if (isShopify(headings)) return readAs(SHOPIFY, table, shop, options, findings)
  return readAs(SHEET, table, shop, options, findings)
}
