import type { Database } from '../tables'
import { runDdl } from './ddl'

export function createOrderDesk(db: Database): Promise<void> {
  return runDdl(db, `
    alter table products add column tax_class text not null default '';

    alter table orders add column billing_address text;
    alter table orders add column phone text;
    alter table orders add column company text;
    alter table orders add column tax_id text;
    alter table orders add column note text;
    alter table orders add column pickup text;
    alter table orders add column shipping_tax_rate integer not null default 0;
    alter table orders add column refunded bigint not null default 0;
    alter table orders add column withdrawal_days integer;
    alter table orders add column withdrawn_at bigint;
    create index orders_withdrawn on orders (withdrawn_at) where withdrawn_at is not null;
    create index orders_open on orders (number) where status in ('awaiting_payment', 'paid');
    create index orders_refund_due on orders (number) where payment_state = 'refund_due';
    alter table order_lines add column tax_rate integer not null default 0;
    alter table order_events add column actor text;
    alter table order_events add column detail text;
    create index order_events_failed_refunds on order_events (order_number) where kind = 'refund_failed';
    alter table mail add column about_id bigint;
    alter table mail add column recipient text;

    create table shipments (
      id ID,
      order_number bigint not null references orders (number) on delete cascade,
      tracking text,
      lines text not null,
      shipped_at bigint not null,
      idempotency_key text,
      unique (order_number, idempotency_key)
    );

    create table refunds (
      id ID,
      order_number bigint not null references orders (number) on delete cascade,
      shares text not null,
      amount bigint not null check (amount >= 0),
      tax bigint not null,
      restock smallint not null default 0,
      made_at bigint,
      begun_at bigint not null,
      actor text,
      idempotency_key text,
      request text not null default '',
      reference text not null default '',
      takeovers integer not null default 0,
      unique (order_number, idempotency_key)
    );
    create unique index refunds_unconfirmed on refunds (order_number) where made_at is null;
  `)
}
