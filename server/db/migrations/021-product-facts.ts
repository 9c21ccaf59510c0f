import type { Database } from '../tables'
import { runDdl } from './ddl'

export function addProductFacts(db: Database): Promise<void> {
  return runDdl(db, `
    alter table products add column maker text not null default '';
    alter table products add column safety text not null default '';
    alter table variants add column contents text not null default '';
    alter table listings add column contents text not null default '';
  `)
}
