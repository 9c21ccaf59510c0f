import type { Database } from '../tables'
import { runDdl } from './ddl'

export function createLayerSchemas(db: Database): Promise<void> {
  return runDdl(db, `
    create table layer_schemas (name text primary key, version integer not null, tables text not null);
  `)
}
