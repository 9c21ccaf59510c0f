import type { Database } from '../tables'
import { runDdl } from './ddl'

export function createRedirects(db: Database): Promise<void> {
  return runDdl(db, `
    create table former_slugs (
      kind text not null,
      slug text not null,
      record_id bigint not null,
      primary key (kind, slug)
    );
    create index former_slugs_by_record on former_slugs (kind, record_id);
    create table redirects (
      id ID,
      from_path SORTABLE not null unique,
      to_path text not null
    );
  `)
}
