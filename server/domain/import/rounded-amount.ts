import { MAX_PRICE } from '#shared/limits'
import { t } from '../../language'
import { roundToMinorUnits } from './numbers'
import type { Row } from './row'

/**
 * Like `row.money`, for files whose amounts were worked out by a program, such as a cost of 0.816. Those are rounded.
 * A price of 14.5 yen is still refused: it is another currency's.
 */
export function readRoundedAmount<Field extends string>(row: Row<Field>, field: Field): number | null | undefined {
  try {
    return row.money(field)
  }
  catch (error) {
    const text = row.text(field) ?? ''
    const { currency } = row
    const amount = roundToMinorUnits(Number(text), currency)
    const canRound = (field === 'cost' ? /^\d+\.\d+$/ : /^\d+\.\d{3,}$/).test(text) && amount <= MAX_PRICE
    // `measure` refuses a point that may be a thousands separator.
    if (!canRound || Math.abs(row.measure(field, text) - Number(text)) >= 1) throw error
    row.warn(t('An amount with more decimals than {currency} has was rounded.', { currency }))
    return amount
  }
}
