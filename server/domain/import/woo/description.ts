import { mapLooseText } from '#shared/safe-html'
import { t } from '../../../language'
import { sanitizeDescription } from '../../catalog/description'
import type { WooRow } from './columns'
import { dropShortcodes } from './shortcodes'

/** WordPress stores text as it was typed, and makes paragraphs of it only when it shows them. */
export function descriptionHtml(cell: string, row: WooRow): string {
  // WooCommerce writes a line break as `\n`, and those two characters as `\\n`.
  const typed = cell.replace(/\\(\\?)n/g, (_, escaped: string) => escaped ? '\\n' : '\n')
  const text = dropShortcodes(typed)
  if (text !== typed) {
    row.warn(t('Shortcodes such as [gallery] were left out of the description. The words between them were kept.'))
  }
  return mapLooseText(sanitizeDescription(text), gap => gap.trim())
}
