import type { Database } from '../tables'
import { runDdl } from './ddl'

export function createSales(db: Database): Promise<void> {
  return runDdl(db, `
    create table sales (
      id ID,
      name text not null,
      percent integer not null,
      category_ids text not null,
      product_ids text not null,
      starts_at bigint,
      ends_at bigint
    );

    create table price_history (
      id ID,
      variant_id bigint not null references variants (id) on delete cascade,
      price bigint not null,
      ended_at bigint not null
    );
    create index price_history_by_variant on price_history (variant_id, ended_at);

    alter table variants add column sale_price bigint;
    alter table variants add column sale_starts_at bigint;
    alter table variants add column sale_ends_at bigint;
    alter table variants add column offered_price bigint;
    alter table variants add column prior_price bigint;
    alter table variants add column running_sale bigint;
    alter table variants add column reprice_at bigint;
    create index variants_to_reprice on variants (reprice_at) where reprice_at is not null;
    alter table listings add column prior_price bigint;

    update variants set offered_price = price
      where removed = 0 and product_id in (select id from products where status = 'active');
  `)
}
