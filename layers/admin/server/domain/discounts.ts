import type { Insertable } from 'kysely'
import type { Database, Tables } from '#server/db/tables'
import { lockJob, transact } from '#server/db/transactions'
import type { DiscountCode } from '#server/domain/discounts/rules'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import type { Page } from '#shared/types/catalog'
import type { AdminDiscount, DiscountInput } from '#layers/admin/shared/discounts'
import type { ListFilter } from '#layers/admin/shared/versioned'
import { requireFound, paginateRows } from './lists'
import { filterByWords } from './search'
import { requireVersion, versioned } from './versions'

function toDiscount(row: DiscountCode): AdminDiscount {
  const editable = versioned({
    code: row.code,
    kind: row.kind,
    value: row.value,
    minimumSpend: row.minimum_spend,
    startsAt: row.starts_at,
    endsAt: row.ends_at,
    maxUses: row.max_uses,
    maxUsesEach: row.max_uses_each,
  })
  return { ...editable, id: row.id, uses: row.uses }
}

function toColumns(input: DiscountInput): Insertable<Tables['discount_codes']> {
  return {
    code: input.code,
    kind: input.kind,
    value: input.value,
    minimum_spend: input.minimumSpend,
    starts_at: input.startsAt,
    ends_at: input.endsAt,
    max_uses: input.maxUses,
    max_uses_each: input.maxUsesEach,
  }
}

export async function listDiscounts(db: Database, filter: ListFilter): Promise<Page<AdminDiscount>> {
  const codes = await db.selectFrom('discount_codes').selectAll().orderBy('id', 'desc').execute()
  return paginateRows(filterByWords(codes, filter.q, ({ code }) => [code]), filter, toDiscount)
}

export async function findDiscount(db: Database, id: number): Promise<AdminDiscount> {
  const row = await db.selectFrom('discount_codes').selectAll().where('id', '=', id).executeTakeFirst()
  return toDiscount(requireFound(row, 'code'))
}

/** Creates a code if there is no id. */
export function saveDiscount(db: Database, input: DiscountInput, id?: number): Promise<AdminDiscount> {
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit discounts')
    if (id) requireVersion(await findDiscount(trx, id), input)
    const duplicate = await trx.selectFrom('discount_codes').select('id')
      .where('code', '=', input.code).executeTakeFirst()
    if (duplicate && duplicate.id !== id) throw fieldError('NAME_TAKEN', 'code', t('There is such a code already.'))

    const row = id
      ? trx.updateTable('discount_codes').set(toColumns(input)).where('id', '=', id).returningAll()
      : trx.insertInto('discount_codes').values(toColumns(input)).returningAll()
    return toDiscount(requireFound(await row.executeTakeFirst(), 'code'))
  })
}

/** Orders keep the code's text, and carts that hold it lose it. */
export function removeDiscount(db: Database, id: number): Promise<void> {
  return transact(db, async (trx) => {
    // Shoppers first: checkout locks rows in the same order, which prevents a deadlock.
    await trx.updateTable('shoppers').set({ discount_code_id: null }).where('discount_code_id', '=', id).execute()
    await trx.deleteFrom('discount_codes').where('id', '=', id).execute()
  })
}
