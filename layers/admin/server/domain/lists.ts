import { type SelectQueryBuilder, sql } from 'kysely'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { ShopError } from '#shared/errors'
import { readPage } from '#shared/listing-query'
import type { Page } from '#shared/types/catalog'

const ROWS = 50

/** One page of an ordered query, with the count of all its rows. */
export async function pageOf<Tables, Table extends keyof Tables, Row, Item>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  filter: ListFilter,
  toItem: (row: Row) => Item,
): Promise<Page<Item>> {
  const page = readPage(filter.page)
  const [rows, counted] = await Promise.all([
    query.limit(ROWS).offset((page - 1) * ROWS).execute() as Promise<Row[]>,
    query.clearSelect().clearOrderBy().select(sql<number>`count(*)`.as('total')).$castTo<{ total: number }>().execute(),
  ])
  return { items: rows.map(toItem), total: counted[0]?.total ?? 0, page, pageSize: ROWS }
}

/** One page of rows that are read already, for a table that stays small. */
export function pageOfRows<Row, Item>(rows: Row[], filter: ListFilter, toItem: (row: Row) => Item): Page<Item> {
  const page = readPage(filter.page)
  return { items: rows.slice((page - 1) * ROWS, page * ROWS).map(toItem), total: rows.length, page, pageSize: ROWS }
}

export function found<Row>(row: Row | undefined, noun: string): Row {
  if (!row) throw new ShopError('NOT_FOUND', `There is no such ${noun}. It may have been removed.`)
  return row
}
