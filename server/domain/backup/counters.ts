import { sql } from 'kysely'
import type { Database } from '../../db/tables'
import { isPostgres } from '../../db/transactions'

const keyOf = (table: string): string => table === 'orders' ? 'number' : 'id'

/** Each table's auto-increment counter. It may be higher than any id that is still in the table. */
export async function lastIds(db: Database): Promise<Map<string, number>> {
  const query = isPostgres(db)
    ? sql`select regexp_replace(sequencename, '_(id|number)_seq$', '') as name, last_value as seq
        from pg_sequences where schemaname = current_schema() and last_value is not null`
    : sql`select name, seq from sqlite_sequence`
  const { rows } = await query.$castTo<{ name: string, seq: number }>().execute(db)
  return new Map(rows.map(({ name, seq }) => [name, seq]))
}

/** Never lowers a counter, so that the numbers of orders placed after the backup are not used again. */
export async function raiseLastIds(trx: Database, wanted: Map<string, number>): Promise<void> {
  const present = await lastIds(trx)
  for (const [table, last] of wanted) {
    if (last <= (present.get(table) ?? 0)) continue
    if (isPostgres(trx)) {
      await sql`select setval(pg_get_serial_sequence(${table}, ${keyOf(table)}), ${last})`.execute(trx)
      continue
    }
    await sql`delete from sqlite_sequence where name = ${table}`.execute(trx)
    await sql`insert into sqlite_sequence (name, seq) values (${table}, cast(${last} as integer))`.execute(trx)
  }
}
