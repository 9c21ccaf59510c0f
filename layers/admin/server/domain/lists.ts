import { type SelectQueryBuilder, sql } from 'kysely'
import { t } from '#server/language'
import { ShopError } from '#shared/errors'
import { readPage } from '#shared/listing-query'
import { msg } from '#shared/messages'
import type { Page } from '#shared/types/catalog'
import type { ListFilter } from '#layers/admin/shared/versioned'

export const PAGE_SIZE = 50

const NOT_FOUND = {
  product: msg('There is no such product. It may have been removed.'),
  variant: msg('There is no such variant. It may have been removed.'),
  category: msg('There is no such category. It may have been removed.'),
  page: msg('There is no such page. It may have been removed.'),
  sale: msg('There is no such sale. It may have been removed.'),
  code: msg('There is no such code. It may have been removed.'),
  redirect: msg('There is no such redirect. It may have been removed.'),
}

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

export function requireFound<Row>(row: Row | undefined, kind: keyof typeof NOT_FOUND): Row {
  if (!row) throw new ShopError('NOT_FOUND', t(NOT_FOUND[kind]))
  return row
}
