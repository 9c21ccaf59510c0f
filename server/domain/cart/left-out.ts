import * as v from 'valibot'
import { MAX_CART_LINES } from '#shared/limits'
import type { LeftOutItem } from '#shared/types/left-out'
import type { Database } from '../../db/tables'

// A cart or wishlist can overflow without the shopper seeing it, as when two are merged at sign-in. The items that did
// not fit are stored, so that the page can tell the shopper.

type List = 'cart' | 'wishlist'

const Items = v.array(v.object({ name: v.string(), path: v.string() }))

/** Spread the result into a response. It has `leftOut` only if something was left out. */
export async function readLeftOut(
  db: Database,
  shopperId: number | undefined,
  list: List,
): Promise<{ leftOut?: LeftOutItem[] }> {
  if (!shopperId) return {}
  const row = await db.selectFrom('shoppers').select(`${list}_left_out as items`)
    .where('id', '=', shopperId).executeTakeFirst()
  const leftOut = v.parse(Items, JSON.parse(row?.items ?? '[]'))
  return leftOut.length ? { leftOut } : {}
}

async function writeLeftOut(trx: Database, shopperId: number, list: List, items: LeftOutItem[]): Promise<void> {
  await trx.updateTable('shoppers').set(`${list}_left_out`, JSON.stringify(items)).where('id', '=', shopperId).execute()
}

/** Adds to the stored list of left-out items, newest last. The list is no longer than a full cart. */
export async function noteLeftOut(trx: Database, shopperId: number, list: List, items: LeftOutItem[]): Promise<void> {
  if (!items.length) return
  const { leftOut = [] } = await readLeftOut(trx, shopperId, list)
  const byPath = new Map([...leftOut, ...items].map(item => [item.path, item]))
  await writeLeftOut(trx, shopperId, list, [...byPath.values()].slice(-MAX_CART_LINES))
}

/** Removes the items that `isSettled` accepts from the list. By default it removes all. */
export async function forgetLeftOut(
  trx: Database,
  shopperId: number,
  list: List,
  isSettled: (item: LeftOutItem) => boolean = () => true,
): Promise<void> {
  const { leftOut } = await readLeftOut(trx, shopperId, list)
  if (leftOut) await writeLeftOut(trx, shopperId, list, leftOut.filter(item => !isSettled(item)))
}
