import type { Database } from '#server/db/tables'
import { countryName } from '#server/domain/orders/details'
import { formatDay } from '#shared/days'
import { ShopError } from '#shared/errors'
import type { OrderDocument } from '#shared/types/order'
import type { DocumentView } from '../../shared/types'
import { contentOf, type StoredDocument, withDocuments } from '../db/schema'

/** The invoice first, then its credit notes. */
export function documentsOf(db: Database, orderNumber: number): Promise<StoredDocument[]> {
  return withDocuments(db).selectFrom('documents').selectAll().where('order_number', '=', orderNumber)
    .orderBy('id').execute()
}

/** `orderPath` is the order's page, or blank for the part of the path that follows it. */
export function toOrderDocument({ id, kind, number, total }: StoredDocument, orderPath: string): OrderDocument {
  return { kind, number, total, path: `${orderPath}/documents/${id}` }
}

export async function viewDocument(db: Database, locale: string, order: number, id: number): Promise<DocumentView> {
  const stored = (await documentsOf(db, order)).find(document => document.id === id)
  if (!stored) throw new ShopError('NOT_FOUND', 'This order has no such document.')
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
