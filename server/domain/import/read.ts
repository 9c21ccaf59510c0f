import { type ImportChoices, type ImportNews, MEANINGS } from '#shared/catalog-import'
import { t } from '../../language'
import { normalizeHeader, type Columns, findColumns, type Heading } from './columns'
import { decode } from './decode'
import { isHeader, isShopify, isWoo, wrongFileReason } from './detect'
import type { ProductDraft } from './drafts'
import { checkPricedRows, withinFileLimits } from './file-limits'
import type { Format } from './format'
import { markLongCells } from './long-cells'
import { detectDecimalMark } from './numbers'
import { type Findings, quoted, UnreadableFile } from './report'
import { type ReadContext, Row, type ShopFacts } from './row'
import { SHEET } from './sheet/read'
import { SHOPIFY } from './shopify/read'
import { guessHeader, readTable, type Table } from './table'
import { splitWeight } from './weights'
import { WOO } from './woo/read'

export interface ReadOptions extends ImportChoices {
  onNews?: (news: ImportNews) => void
}

const AMOUNTS = ['price', 'regularPrice', 'salePrice', 'compareAtPrice', 'cost']

/** Applies `--map`. Each pair may be in either order, since the file shows which half is the header. */
function headingsOf(headers: string[], map: ImportChoices['map'] = []): Heading[] {
  const names = headers.map(normalizeHeader)
  const pairs = map.map(([a, b]): [string, string] => names.includes(normalizeHeader(a)) ? [a, b] : [b, a])
  // Try the exact header first, since "Price ($)" and "Price (€)" are equal once normalised.
  const exact = new Map(pairs)
  const loose = new Map(pairs.filter(([name]) => !headers.includes(name))
    .map(([name, meaning]) => [normalizeHeader(name), meaning]))
  return headers.map(header => ({ header, meaning: exact.get(header) ?? loose.get(normalizeHeader(header)) }))
}

/** Prices and weights are often typed by different people, so each gets its own decimal mark. */
function decimalMarksOf({ rows }: Table, columns: Columns<string>): ReadContext['detected'] {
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
    // Report the columns also if the file is refused, so that the merchant can map them.
    const described = table.headers.map((header, index) =>
      ({ header, sample: samples[index] ?? '', used: used.has(index) }))
    options.onNews?.({ kind: 'columns', format: t(format.name), columns: described })
  }

  const unknown = headings.filter(({ header, meaning }, index) =>
    samples[index] && !used.has(index) && !meaning && !format.unused.test(header)).map(({ header }) => quoted(header))
  if (unknown.length) {
    findings.warn(t('These columns are unknown, and were left out: {columns}.', { columns: unknown.join(', ') }))
  }

  checkPricedRows(table.rows, columns)
  markLongCells(table, columns)
  const reading = { ...shop, findings, decimal: options.decimal, detected: decimalMarksOf(table, columns) }
  return withinFileLimits(format.read(table.rows.map(row => new Row(row, columns, reading)), findings))
}

function checkMap(headers: string[], map: ImportChoices['map'] = []): void {
  const names = new Set(headers.map(normalizeHeader))
  const [stray] = map.find(pair => !pair.some(half => names.has(normalizeHeader(half)))) ?? []
  if (stray !== undefined) {
    const columns = headers.slice(0, 30).map(quoted).join(', ')
    throw new UnreadableFile(t('The file has no column {name}. It has {columns}.', { name: quoted(stray), columns }))
  }
}

function unknownHeader(text: string, options: ReadOptions): UnreadableFile {
  const [headers = [], samples = []] = guessHeader(text)
  const columns = headers.map((header, index) => ({ header, sample: samples[index]?.slice(0, 60) ?? '', used: false }))
  options.onNews?.({ kind: 'columns', format: null, columns })
  checkMap(headers, options.map)
  const [first = 'Name', second = 'Amount'] = headers.map(header => header.slice(0, 30))
  const start = quoted(text.trim().slice(0, 200))
  return new UnreadableFile(t('No title and price columns were found: the file begins {start}. '
    + 'If it lists products, rename the columns to Title and Price, or say what they mean with '
    + '--map {example}. A column can mean: {meanings}.',
  { start, example: quoted(`${first}=title,${second}=price`), meanings: MEANINGS.join(', ') }))
}

/** The products of a file, whatever its encoding, separator and format. It needs no database. */
export function readCatalog(
  bytes: Uint8Array,
  shop: ShopFacts,
  options: ReadOptions,
  findings: Findings,
): ProductDraft[] {
  const text = decode(bytes, options.encoding, findings)
  const table = readTable(text, cells => isHeader(headingsOf(cells.slice(0, 300), options.map)), findings)
  if (!table) throw unknownHeader(text, options)
  checkMap(table.headers, options.map)

  const headings = headingsOf(table.headers, options.map)
  const reason = wrongFileReason(headings, table)
  if (reason) {
    const columns = table.headers.map((header, index) =>
      ({ header, sample: table.rows[0]?.cells[index]?.slice(0, 60) ?? '', used: false }))
    options.onNews?.({ kind: 'columns', format: null, columns })
    throw new UnreadableFile(reason)
  }
  if (isWoo(headings, table)) return readAs(WOO, table, shop, options, findings)
  if (isShopify(headings)) return readAs(SHOPIFY, table, shop, options, findings)
  return readAs(SHEET, table, shop, options, findings)
}
