import { t } from '../../../language'
import { sanitizeExportedHtml } from '../../catalog/description'
import { readDescription } from '../fields'
import type { WixRow } from './columns'

function toHeading(title: string): string {
  return sanitizeExportedHtml(`<h2>${title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</h2>`)
}

function readSection(row: WixRow, number: number): string {
  return (readDescription(row, [`attribute${number}name`], toHeading) ?? '')
    + (readDescription(row, [`attribute${number}value`], sanitizeExportedHtml) ?? '')
}

/** The description, and then each info section under its title. */
export function readFullDescription(row: WixRow, sectionNumbers: number[]): string | undefined {
  const description = readDescription(row, ['description'], sanitizeExportedHtml)
  const sections = sectionNumbers.map(number => readSection(row, number)).join('')
  if (description !== undefined) return description + sections
  // The sections alone would replace the stored description.
  if (sections) row.warn(t('The file has no description column, so the info sections were left out.'))
  return undefined
}
