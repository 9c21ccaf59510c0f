import type { Generated, Kysely, Selectable } from 'kysely'
import type { LayerSchema } from '#server/db/layer-schemas'
import { runDdl } from '#server/db/migrations/ddl'
import type { Database, Tables } from '#server/db/tables'
import type { DocumentKind, IssuedDocument } from '../../shared/types'

/** Rows are only ever inserted. */
interface DocumentsTable {
  id: Generated<number>
  kind: DocumentKind
  /** Its place in the series of its kind, from 1. */
  place: number
  number: string
  order_number: number
  /** For a credit note. */
  refund_id: number | null
  /** As `2026-01`: the month of the date that it shows. */
  month: string
  total: number
  /** `IssuedDocument` */
  content: string
}

export type StoredDocument = Selectable<DocumentsTable>
type DocumentTables = Record<'documents', DocumentsTable>

/** The same connection or transaction, with this layer's table in its type. */
export function withDocuments(db: Database): Kysely<Tables & DocumentTables> {
  return db.withTables<DocumentTables>()
}

export function contentOf(document: StoredDocument): IssuedDocument {
  return JSON.parse(document.content) as IssuedDocument
}

// The root deletes only orders that were never paid, and so have no document.
function createDocuments(db: Database): Promise<void> {
  return runDdl(db, `
    create table documents (
      id ID,
      kind text not null,
      place bigint not null,
      number text not null,
      order_number bigint not null references orders (number) on delete cascade,
      refund_id bigint unique references refunds (id) on delete cascade,
      month text not null,
      total bigint not null,
      content text not null,
      unique (kind, place)
    );
    create index documents_order on documents (order_number);
    create unique index documents_one_invoice on documents (order_number) where kind = 'invoice';
    create index documents_month on documents (month, id);
  `)
}

/** Holds all that the list of months adds up, so that it reads no document's content. */
function indexMonthTotals(db: Database): Promise<void> {
  return runDdl(db, 'create index documents_month_totals on documents (month, kind, total)')
}

export const invoicesSchema: LayerSchema = {
  name: 'invoices',
  migrations: [createDocuments, indexMonthTotals],
  tables: { documents: ['id'] },
}
