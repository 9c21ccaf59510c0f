import { t } from '../../language'
import type { Row } from './row'
import { isWeightHeader, readGrams, splitWeight } from './weights'

const GRAMS_IN_POUND = 453.59237

/**
 * For a platform whose sites weigh in pounds or in kilograms, and whose file does not say which. The shop's currency is
 * the best hint. A unit in the cell or in the header wins. Null where blank.
 */
export function readUnitlessWeight<Field extends string>(row: Row<Field>, field: Field): number | null | undefined {
  const text = row.text(field)
  const isUnitInHeader = [row.header(field), row.meaning(field)]
    .some(name => name && !/^weight$/i.test(name) && isWeightHeader(name))
  if (!text || isUnitInHeader || splitWeight(text).unit) return readGrams(row, field, '.')

  const weight = row.measure(field, text, text.includes('.') ? '.' : ',')
  if (weight < 0) throw row.bad(field, t('A weight cannot be below zero.'))
  if (!weight) return 0
  if (row.currency === 'USD') {
    row.warn(t('Weights have no unit, and were taken as pounds. For kilograms, name their column "weight (kg)".'))
    return Math.round(weight * GRAMS_IN_POUND)
  }
  row.warn(t('Weights have no unit, and were taken as kilograms. For pounds, name their column "weight (lb)".'))
  return Math.round(weight * 1000)
}
