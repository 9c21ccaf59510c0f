import type { Database } from '#server/db/tables'
import { BadRow, quoted } from '#server/domain/import/report'
import { t } from '#server/language'
import { TEXT_FIELDS } from '../../../shared/limits'
import type { Entry } from '../entry'
import { optionEntries, readOptions, textEntries } from '../phrase-entries'
import { categoryEntries, PAGE_COLUMNS, pageEntries, PRODUCT_FIELDS, productEntries } from '../record-entries'
import type { SheetRow } from './read'

const FIELDS = new Map<string, string[]>([
  ['product', PRODUCT_FIELDS],
  ['category', ['name']],
  ['page', Object.keys(PAGE_COLUMNS)],
  ['option', ['name', 'value']],
  ['text', Object.keys(TEXT_FIELDS)],
])

/** The text as it comes back from a sheet. */
export function asInSheet(text: string): string {
  return text.replace(/\r\n?/g, '\n').normalize('NFC').trim()
}

/** A record is known by its slug, and a phrase by what it says. */
function identityOf({ kind, key, field, original }: Entry | SheetRow): string {
  if (kind === 'text') return JSON.stringify([kind, asInSheet(original)])
  const parts = [kind, key, field, field.toLowerCase() === 'value' ? original : '']
  return JSON.stringify(parts.map(part => asInSheet(part).toLowerCase()))
}

function checkNames({ number, kind, field }: SheetRow): void {
  const refusal = (column: string, value: string, choices: string[]): BadRow => new BadRow(
    t('{value} is not one of these: {choices}.', { value: quoted(value), choices: choices.join(', ') }), number, column)
  const fields = FIELDS.get(kind)
  if (!fields) throw refusal('Kind', kind, [...FIELDS.keys()])
  if (!fields.some(known => known.toLowerCase() === field.toLowerCase())) throw refusal('Field', field, fields)
}

/** Loads what these rows name. The function gives a row's entry, or undefined if the shop no longer has that text. */
export async function loadMatcher(
  db: Database,
  language: string,
  rows: SheetRow[],
): Promise<(row: SheetRow) => Entry | undefined> {
  const slugs = new Set(rows.filter(row => row.kind === 'product').map(row => row.key.toLowerCase()))
  const products = await db.selectFrom('products').select(['id', 'slug']).execute()
  const named = products.filter(({ slug }) => slugs.has(asInSheet(slug).toLowerCase()))
  const entries = [
    ...await productEntries(db, language, named.map(({ id }) => id)),
    ...await categoryEntries(db, language),
    ...await pageEntries(db, language),
    ...await optionEntries(db, language, await readOptions(db)),
    ...await textEntries(db, language),
  ]
  const byIdentity = new Map(entries.map(entry => [identityOf(entry), entry]))
  return (row) => {
    checkNames(row)
    return byIdentity.get(identityOf(row))
  }
}
