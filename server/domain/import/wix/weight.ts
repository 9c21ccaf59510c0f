import { t } from '../../../language'
import { normalizeHeader } from '../columns'
import { readGrams, splitWeight } from '../weights'
import type { WixRow } from './columns'

const GRAMS_IN_POUND = 453.59237

/** A Wix site weighs in pounds or in kilograms, and its file does not say which. The currency is the best hint. */
export function readWeight(row: WixRow): number | null | undefined {
  const text = row.text('weight')
  const header = row.meaning('weight') ?? row.header('weight') ?? ''
  if (!text || normalizeHeader(header) !== 'weight' || splitWeight(text).unit) return readGrams(row, 'weight', '.')
  const weight = row.measure('weight', text, text.includes(',') ? ',' : '.')
  if (weight < 0) throw row.bad('weight', t('A weight cannot be below zero.'))
  if (!weight) return 0
  if (row.currency === 'USD') {
    row.warn(t('Weights have no unit, and were taken as pounds. For kilograms, name their column "weight (kg)".'))
    return Math.round(weight * GRAMS_IN_POUND)
  }
  row.warn(t('Weights have no unit, and were taken as kilograms. For pounds, name their column "weight (lb)".'))
  return Math.round(weight * 1000)
}
