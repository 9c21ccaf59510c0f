import { SetupError } from '../settings'
import type { Database } from './tables'

/** The columns of each table's primary key. A table comes after those that it refers to. */
export type TableKeys = Record<string, string[]>

/** A layer's own tables. They have their own version, so the shop opens the same database without that layer. */
export interface LayerSchema {
  name: string
  /** Only add to the end. */
  migrations: ((db: Database) => Promise<void>)[]
  /** The tables that backups include. */
  tables: TableKeys
}

/** What a database holds of a layer. The layer itself may have been deleted since. */
export interface StoredLayer {
  version: number
  tables: TableKeys
}

const schemas = new Map<string, LayerSchema>()

export function addLayerSchema(schema: LayerSchema): void {
  schemas.set(schema.name, schema)
}

export async function storedLayers(db: Database): Promise<Map<string, StoredLayer>> {
  const rows = await db.selectFrom('layer_schemas').selectAll().orderBy('name').execute()
  return new Map(rows.map(({ name, version, tables }) => [name, { version, tables: JSON.parse(tables) as TableKeys }]))
}

export async function layersAreMigrated(db: Database): Promise<boolean> {
  const stored = await storedLayers(db)
  return [...schemas.values()].every(({ name, migrations, tables }) =>
    JSON.stringify(stored.get(name)) === JSON.stringify({ version: migrations.length, tables }))
}

/** Whether the database has the tables of an installed layer, but from an older or newer version of it. */
export async function hasOtherLayerVersion(db: Database): Promise<boolean> {
  const stored = await storedLayers(db)
  return [...schemas.values()].some(({ name, migrations }) =>
    stored.has(name) && stored.get(name)?.version !== migrations.length)
}

/** Runs each layer's missing migrations. `migrate` calls it, after the root's. */
export async function migrateLayers(trx: Database): Promise<void> {
  const stored = await storedLayers(trx)
  for (const { name, migrations, tables } of schemas.values()) {
    const version = stored.get(name)?.version ?? 0
    if (version > migrations.length) {
      throw new SetupError(`The database was written by a newer version of the ${name} layer. Upgrade it to open it.`)
    }
    for (const migration of migrations.slice(version)) await migration(trx)
    const row = { name, version: migrations.length, tables: JSON.stringify(tables) }
    await trx.insertInto('layer_schemas').values(row)
      .onConflict(conflict => conflict.column('name').doUpdateSet(row)).execute()
  }
}
