import { type RawBuilder, sql } from 'kysely'
import { giveWay } from '#server/db/give-way'
import type { Database } from '#server/db/tables'
import { readPage } from '#shared/listing-query'
import type { Page } from '#shared/types/catalog'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { PAGE_SIZE } from './lists'

/** SQLite reads the text of this many rows in about 5 ms. */
const SLICE = 20_000
const KEYS = { orders: 'number', users: 'id' }

type Table = keyof typeof KEYS
type Direction = 'asc' | 'desc'

export interface Search {
  /** Selects the key of each row that matches, as `id`. */
  matches: RawBuilder<unknown>
  /** The table, if the query reads every row of it. Shoppers are then served between slices of its keys. */
  scans: Table | null
}

/** Conditions on `id` that together hold every row. Each begins at a row, so a gap in the keys costs nothing. */
async function* slicesOf(db: Database, table: Table, direction: Direction): AsyncGenerator<RawBuilder<unknown>> {
  const [key, isRising] = [sql.ref(KEYS[table]), direction === 'asc']
  for (let rest = sql``; ;) {
    const { rows: [first] } = await sql<{ id: number }>`
      select ${key} as id from ${sql.table(table)} ${rest} order by ${key} ${sql.raw(direction)} limit 1`.execute(db)
    if (!first) return
    const low = isRising ? first.id : first.id - SLICE + 1
    const high = low + SLICE - 1
    yield sql`where id between ${low} and ${high}`
    rest = isRising ? sql`where ${key} > ${high}` : sql`where ${key} < ${low}`
    await giveWay()
  }
}

/** The keys on one page of a search, with the count of all matches. `paginate` would go through the table twice. */
export async function paginateKeys(
  db: Database,
  search: Search,
  direction: Direction,
  filter: ListFilter,
): Promise<Page<number>> {
  const page = readPage(filter.page)
  const start = (page - 1) * PAGE_SIZE
  const items: number[] = []
  let total = 0

  for await (const slice of search.scans ? slicesOf(db, search.scans, direction) : [sql``]) {
    const matches = sql`(${search.matches}) as matches ${slice}`
    const [skipped, wanted] = [Math.max(start - total, 0), PAGE_SIZE - items.length]
    const { rows } = await sql<{ id: number }>`
      select id from ${matches} order by id ${sql.raw(direction)} limit ${wanted} offset ${skipped}`.execute(db)
    items.push(...rows.map(row => row.id))
    // A query that ran out of rows has counted them, unless it may have run out among those that it skipped.
    const isCounted = rows.length < wanted && (rows.length > 0 || !skipped)
    total += isCounted
      ? skipped + rows.length
      : (await sql<{ count: number }>`select count(*) as count from ${matches}`.execute(db)).rows[0]?.count ?? 0
  }
  return { items, total, page, pageSize: PAGE_SIZE }
}
