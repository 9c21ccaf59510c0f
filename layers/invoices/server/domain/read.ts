import type { Database } from '#server/db/tables'
import { countryName } from '#server/domain/orders/details'
import { currentLanguage, t } from '#server/language'
import { formatDay } from '#shared/days'
import { ShopError } from '#shared/errors'
import { hrefIn } from '#shared/languages'
import type { OrderDocument } from '#shared/types/order'
import type { DocumentView } from '../../shared/types'
import { contentOf, type StoredDocument, withDocuments } from '../db/schema'

/** The invoice first, then its credit notes. */
export function documentsOf(db: Database, orderNumber: number): Promise<StoredDocument[]> {
  return withDocuments(db).selectFrom('documents').selectAll().where('order_number', '=', orderNumber)
    .orderBy('id').execute()
}

/** The part of a document's path that follows its order's. */
export function pathInOrder({ id }: StoredDocument): string {
  return `/documents/${id}`
}

/** `orderPath` is the order's page. The document's own page is in the language that it was issued in. */
export function toOrderDocument(stored: StoredDocument, orderPath: string): OrderDocument {
  const { kind, number, total } = stored
  const language = { code: contentOf(stored).language ?? '', offered: currentLanguage().offered }
  return { kind, number, total, path: hrefIn(language, orderPath + pathInOrder(stored)) }
}

export async function viewDocument(db: Database, locale: string, order: number, id: number): Promise<DocumentView> {
  const stored = (await documentsOf(db, order)).find(document => document.id === id)
  if (!stored) throw new ShopError('NOT_FOUND', t('This order has no such document.'))
  const content = contentOf(stored)
  const { issuedOn, paidOn, amends, buyer, deliveredTo } = content
  const days = [issuedOn, paidOn, amends?.issuedOn ?? issuedOn]
  const countries = [buyer.address, deliveredTo ?? buyer.address].map(address => address.country)
  const names = {
    ...Object.fromEntries(days.map(day => [day, formatDay(day, locale)])),
    ...Object.fromEntries(countries.map(country => [country, countryName(country, locale)])),
  }
  return { ...content, names }
}
