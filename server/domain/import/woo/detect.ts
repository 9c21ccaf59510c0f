import { t } from '../../../language'
import { fieldsIn, type Heading, normalizeHeader } from '../columns'
import { quoted } from '../report'
import type { Table } from '../table'
import { WOO_COLUMNS, type WooField } from './columns'
import { englishOf, toEnglish } from './headers'

const ONLY_WOO = /^(?:attribute\d+values|visibilityincatalog(?:ue)?|backordersallowed|groupedproducts)$/
const WOO_TYPE = /^(?:simple|variable|variation|grouped|external)(?:,|$)/i

function namesIn(headings: Heading[]): string[] {
  return headings.map(({ header, meaning }) => meaning ?? header)
}

function namesProducts(fields: Set<WooField>): boolean {
  return fields.size > 1 && (fields.has('title') || fields.has('sku'))
}

/** An English header has a column that identifies the product, and at least one other known column. */
export function isWooHeader(headings: Heading[]): boolean {
  return namesProducts(fieldsIn(headings, WOO_COLUMNS))
}

/** A hand-made sheet has words such as "Nom" and "Preço" too. With a type, only the cells can tell which it is. */
export function isTranslatedWooHeader(headings: Heading[]): boolean {
  const fields = fieldsIn(headings, { ...WOO_COLUMNS, toEnglish })
  return namesProducts(fields) && ((fields.has('type') && fields.size > 2) || hasWooHeaders(headings))
}

/** An export of a few chosen columns, such as "ID, UGS, Nom, Tarif régulier". In English, it reads as a plain sheet. */
function isTranslatedSelection(headers: string[], names: (string | undefined)[]): boolean {
  const price = headers[names.indexOf('Regular price')]
  return names[0] === 'ID' && names.every(Boolean) && price !== undefined && normalizeHeader(price) !== 'regularprice'
}

/** Whether the headers' own words show that this is WooCommerce's file. */
export function hasWooHeaders(headings: Heading[]): boolean {
  const headers = namesIn(headings)
  const names = headers.map(englishOf)
  return names.some((name, index) => ONLY_WOO.test(normalizeHeader(name ?? headers[index] ?? '')))
    || isTranslatedSelection(headers, names)
}

function holdsTypesAt(index: number, { rows }: Table): boolean {
  return rows.filter(row => WOO_TYPE.test(row.cells[index] ?? '')).length * 2 > rows.length
}

export function holdsWooTypes(headings: Heading[], table: Table): boolean {
  return holdsTypesAt(toEnglish(namesIn(headings)).indexOf('Type'), table)
}

/** Whether variations name their parent, but their attributes may be in columns that are not known. */
function missesAttributes(headings: Heading[], names: string[]): boolean {
  return names.includes('Parent') && !names.some(name => /^attribute/i.test(name))
    && headings.some(({ header, meaning }, index) => !meaning && header && !englishOf(names[index] ?? ''))
}

/** A message for a WooCommerce file in a language that is not known. Its variations would be read wrongly. */
export function unknownLanguageReason(headings: Heading[], table: Table): string | undefined {
  const names = toEnglish(namesIn(headings))
  const types = headings.find(({ header, meaning }, index) => !meaning && normalizeHeader(header) !== 'type'
    && (names[index] !== 'Type' || missesAttributes(headings, names))
    && table.rows.some(row => row.cells[index]?.startsWith('variation')) && holdsTypesAt(index, table))
  return types && t('This looks like a WooCommerce file with translated headers. Set your WordPress profile to '
    + 'English and export it again, or give each column its English header, '
    + 'as in --map {example}.', { example: quoted(`${types.header}=Type`) })
}
