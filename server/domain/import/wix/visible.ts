import { t } from '../../../language'
import type { WixRow } from './columns'

/** Undefined where the row does not say. */
export function isVisible(row: WixRow): boolean | undefined {
  if (!row.text('status')) return undefined
  try {
    return row.flag('status', 1) === 1
  }
  catch {
    row.warn(t('"visible" is neither TRUE nor FALSE, so the row was taken as hidden.'))
    return false
  }
}
