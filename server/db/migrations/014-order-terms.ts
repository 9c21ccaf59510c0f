import * as v from 'valibot'
import type { Database } from '../tables'
import { runDdl } from './ddl'

const Terms = v.object({ daysToPay: v.optional(v.number(), 14) })

export async function addOrderTerms(db: Database): Promise<void> {
  await runDdl(db, `
    alter table orders add column days_to_pay bigint not null default 14;
    alter table orders add column charge_reference text;
    create index orders_charge on orders (charge_reference) where charge_reference is not null;
    alter table order_events add column reference text;
    alter table mail add column failure text;
    alter table shoppers add column cart_left_out text not null default '[]';
    alter table shoppers add column wishlist_left_out text not null default '[]';
  `)

  // Until now an order's page showed the shop's present terms, so those are what its buyer last saw.
  const setting = await db.selectFrom('settings').select('value').where('name', '=', 'payment').executeTakeFirst()
  const { daysToPay } = v.parse(Terms, JSON.parse(setting?.value ?? '{}'))
  await db.updateTable('orders').set({ days_to_pay: daysToPay }).where('status', '=', 'awaiting_payment').execute()
}
