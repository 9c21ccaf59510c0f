import { sql } from 'kysely'
import type { Database } from '../tables'
import { isPostgres } from '../transactions'
import { runDdl } from './ddl'

/** What a search for orders looks in. A query must have the same expression, or it cannot use the indexes. */
function textOf(row = ''): string {
  return `cast(${row}number as text) || ' ' || coalesce(nullif(${row}search_text, ''), lower(${row}email))`
}

/**
 * Triggers keep the trigrams up to date, whatever code writes an order: a fork's own, or a restore. Without `optimize`,
 * the next checkouts would merge the pieces of the new index.
 */
async function indexTextOnSqlite(db: Database): Promise<void> {
  await runDdl(db, `
    create index orders_text on orders (number, status, (${textOf()}));
    create virtual table search_orders
      using fts5 (text, content = '', contentless_delete = 1, tokenize = 'trigram case_sensitive 1');
    insert into search_orders (rowid, text) select number, ${textOf()} from orders;
    insert into search_orders (search_orders) values ('optimize');
  `)
  const add = `insert into search_orders (rowid, text) values (new.number, ${textOf('new.')});`
  const remove = 'delete from search_orders where rowid = old.number;'
  for (const trigger of [
    `search_orders_add after insert on orders begin ${add} end`,
    `search_orders_remove after delete on orders begin ${remove} end`,
    `search_orders_change after update of number, search_text, email on orders begin ${remove} ${add} end`,
  ]) await sql.raw(`create trigger ${trigger}`).execute(db)
}

/** A host may refuse pg_trgm, each with its own error. A search then reads every order, and finds the same. */
async function indexTextOnPostgres(db: Database): Promise<void> {
  await sql.raw(`do $$ begin
    create extension if not exists pg_trgm;
    create index orders_text on orders using gin ((${textOf()}) gin_trgm_ops) with (gin_pending_list_limit = 512);
  exception when others then raise warning 'Orders have no search index: %', sqlerrm;
  end $$`).execute(db)
}

/** Indexes, so that the back office reads neither every order nor every variant. */
export async function indexManyOrders(db: Database): Promise<void> {
  // SQLite expects one row from a unique index, even for null. So it read every invoice to find the unpaid ones.
  await runDdl(db, `
    drop index orders_payment_key;
    create unique index orders_payment_key on orders (payment_key) where payment_key is not null;
  `)
  await runDdl(db, `
    drop index orders_open;
    create index orders_status on orders (status, number);
    create index orders_sales on orders (status, placed_at, total, refunded);
    create index variants_low on variants (stock, id) where stock <= 5;
    create index listings_available on listings (product_id) where available = 1;
  `)
  await (isPostgres(db) ? indexTextOnPostgres(db) : indexTextOnSqlite(db))
}
