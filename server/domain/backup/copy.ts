import { sql } from 'kysely'
import { storedLayers, type TableKeys } from '../../db/layer-schemas'
import type { Database, Tables } from '../../db/tables'
import { isPostgres } from '../../db/transactions'
import { rebuildCatalog } from '../catalog/refresh'
import { moveRevision } from '../catalog/revision'
import { lastIds, raiseLastIds } from './counters'

/** Not copied, but rebuilt from the products, because the two databases store a search index differently. */
const DERIVED = ['listings', 'search_documents', 'search_words', 'search_spellings'] as const

type Copied = Exclude<keyof Tables, (typeof DERIVED)[number] | 'schema_version' | 'layer_schemas' | 'catalog_revision'>

/** Each table's key, with every table after those that it refers to. A new table does not compile until it is here. */
const KEYS: { [Table in Copied]: (keyof Tables[Table] & string)[] } = {
  settings: ['name'],
  pages: ['id'],
  media: ['name'],
  categories: ['id'],
  products: ['id'],
  product_categories: ['category_id', 'product_id'],
  product_translations: ['product_id', 'language'],
  category_translations: ['category_id', 'language'],
  page_translations: ['page_id', 'language'],
  phrase_translations: ['key', 'language'],
  former_slugs: ['kind', 'slug'],
  redirects: ['id'],
  images: ['id'],
  variants: ['id'],
  sales: ['id'],
  price_history: ['id'],
  discount_codes: ['id'],
  users: ['id'],
  shoppers: ['id'],
  sessions: ['token_hash'],
  throttles: ['key_hash'],
  password_resets: ['token_hash'],
  cart_lines: ['id'],
  wishlist_items: ['id'],
  addresses: ['id'],
  orders: ['number'],
  order_lines: ['order_number', 'position'],
  order_events: ['id'],
  shipments: ['id'],
  refunds: ['id'],
  discount_uses: ['order_number'],
  mail: ['id'],
}

type Row = Record<string, unknown>

async function* rowsOf(db: Database, table: string, columns: string[]): AsyncGenerator<Row[]> {
  const key = sql.join(columns.map(column => sql.ref(column)))
  // A picture can be many megabytes.
  const size = table === 'media' ? 4 : 500
  let after = sql``
  for (;;) {
    const { rows } = await sql<Row>`
      select * from ${sql.table(table)} ${after} order by ${key} limit ${size}`.execute(db)
    const last = rows.at(-1)
    if (!last) return
    yield rows
    after = sql`where (${key}) > (${sql.join(columns.map(column => last[column]))})`
  }
}

async function empty(trx: Database): Promise<void> {
  // Also the tables of a layer that was deleted, since their rows refer to the orders and products that go.
  const ofLayers = [...(await storedLayers(trx)).values()].flatMap(layer => Object.keys(layer.tables))
  const tables = ['search_index', ...DERIVED, ...[...Object.keys(KEYS), ...ofLayers].toReversed()]
    .map(table => sql.table(table))
  if (isPostgres(trx)) await sql`truncate ${sql.join(tables)}`.execute(trx)
  else for (const table of tables) await sql`delete from ${table}`.execute(trx)
}

/** The tables that both databases have in the same version, and the layers that only `from` has. */
async function planCopy(from: Database, to: Database): Promise<{ tables: TableKeys, layersLeftOut: string[] }> {
  const target = await storedLayers(to)
  const tables: TableKeys = { ...KEYS }
  const layersLeftOut: string[] = []
  for (const [name, layer] of await storedLayers(from)) {
    if (target.get(name)?.version === layer.version) Object.assign(tables, layer.tables)
    else layersLeftOut.push(name)
  }
  return { tables, layersLeftOut }
}

/**
 * Replaces all data in `to` with that of `from`. Both must have the current schema, and `to` must be a transaction.
 * Returns the names of the layers whose data `to` has no tables for.
 */
export async function copyShop(from: Database, to: Database): Promise<string[]> {
  const { tables, layersLeftOut } = await planCopy(from, to)
  await empty(to)
  for (const [table, key] of Object.entries(tables)) {
    for await (const rows of rowsOf(from, table, key)) {
      // A category may be older than its parent, so parents are set once all are there.
      const values = table === 'categories' ? rows.map(row => ({ ...row, parent_id: null })) : rows
      await to.withTables<Record<string, Row>>().insertInto(table).values(values).execute()
    }
  }
  const children = await from.selectFrom('categories').selectAll().where('parent_id', 'is not', null).execute()
  for (const { id, parent_id } of children) {
    await to.updateTable('categories').set({ parent_id }).where('id', '=', id).execute()
  }
  await raiseLastIds(to, new Map([...await lastIds(from)].filter(([table]) => table in tables)))

  // Triggers have indexed the orders in many pieces, which the next checkouts would otherwise have to merge.
  if (!isPostgres(to)) await sql`insert into search_orders (search_orders) values ('optimize')`.execute(to)
  await rebuildCatalog(to)
  await moveRevision(to)
  return layersLeftOut
}
