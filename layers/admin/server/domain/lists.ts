import { type SelectQueryBuilder, sql } from 'kysely'
import { ShopError } from '#shared/errors'
import { readPage } from '#shared/listing-query'
import type { Page } from '#shared/types/catalog'
import type { ListFilter } from '#layers/admin/shared/versioned'

const PAGE_SIZE = 50

/** One page of an ordered query, with the count of all its rows. */
export async function paginate<Tables, Table extends keyof Tables, Row, Item>(
  query: SelectQueryBuilder<Tables, Table, Row>,
  filter: ListFilter,
  toItem: (row: Row) => Item,
): Promise<Page<Item>> {
  const page = readPage(filter.page)
  const [rows, counted] = await Promise.all([
    query.limit(PAGE_SIZE).offset((page - 1) * PAGE_SIZE).execute() as Promise<Row[]>,
    query.clearSelect().clearOrderBy().select(sql<number>`count(*)`.as('total')).$castTo<{ total: number }>().execute(),
  ])
  return { items: rows.map(toItem), total: counted[0]?.total ?? 0, page, pageSize: PAGE_SIZE }
}

/** One page of rows that are already in memory, for a table that stays small. */
export function paginateRows<Row, Item>(rows: Row[], filter: ListFilter, toItem: (row: Row) => Item): Page<Item> {
  const page = readPage(filter.page)
  const items = rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(toItem)
  return { items, total: rows.length, page, pageSize: PAGE_SIZE }
}

export function requireFound<Row>(row: Row | undefined, noun: string): Row {
  if (!row) throw new ShopError('NOT_FOUND', `There is no such ${noun}. It may have been removed.`)
  return row
}
