import { t } from '../../../language'
import { quoted, UnreadableFile } from '../report'
import type { EtsyRow } from './columns'

const CODES = new Set(Intl.supportedValuesOf('currency'))

const currencyOf = (row: EtsyRow): string => row.text('currency')?.toUpperCase() || row.currency

/** Refuses the whole file, since skipping its rows would leave nothing. */
export function requireShopCurrency(rows: EtsyRow[]): void {
  const foreign = rows.find(row => currencyOf(row) !== row.currency && CODES.has(currencyOf(row)))
  if (!foreign) return
  const column = quoted(foreign.header('currency') ?? '')
  throw new UnreadableFile(t('Row {row} has its price in {theirs}, but the shop sells in {ours}, and prices are never '
    + 'converted. Import the file into a shop without products, with CURRENCY set to {theirs}. '
    + 'Or convert the prices, and write {ours} in the column {column}.',
  { row: foreign.number, theirs: currencyOf(foreign), ours: foreign.currency, column }))
}

/** Other text in the column is a sign that the row's cells have shifted. */
export function checkCurrencyCell(row: EtsyRow): void {
  if (currencyOf(row) === row.currency) return
  const values = { value: quoted(row.text('currency') ?? ''), currency: row.currency }
  throw row.bad('currency', t('{value} is not a currency code, such as {currency}.', values))
}
