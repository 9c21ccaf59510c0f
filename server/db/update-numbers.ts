import { sql } from 'kysely'
import { batches } from './batches'
import type { Database, Tables } from './tables'

/** Sets number columns of many rows, each to its own values, with one statement for hundreds of rows. */
export async function updateNumbers<Table extends keyof Tables, Column extends keyof Tables[Table] & string>(
  trx: Database,
  table: Table,
  columns: readonly Column[],
  rows: (Record<Column, number | null> & { id: number })[],
): Promise<void> {
  // PostgreSQL takes a column of nulls for text, so each is cast.
  const changes = columns.map(column => sql`${sql.ref(column)} = cast(${sql.ref(`given.${column}`)} as bigint)`)
  for (const batch of batches(rows)) {
    const values = batch.map(row => `(${row.id}, ${columns.map(column => row[column] ?? 'null').join()})`).join()
    await sql`
      with given (id, ${sql.join(columns.map(column => sql.ref(column)))}) as (values ${sql.raw(values)})
      update ${sql.table(table)} set ${sql.join(changes)} from given where ${sql.ref(`${table}.id`)} = given.id
    `.execute(trx)
  }
}
