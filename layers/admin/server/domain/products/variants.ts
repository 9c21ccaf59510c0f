import { type Insertable, type Selectable, sql } from 'kysely'
import type { Database, Tables } from '#server/db/tables'
import { endsAfterStart } from '#server/domain/pricing/sales'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { ENDS_TOO_SOON, fromIso } from '#layers/admin/shared/instants'
import type { VariantInput } from '#layers/admin/shared/products'
import { requireCurrentCounts } from '../stock'

type Stored = Selectable<Tables['variants']>

interface Match {
  input: VariantInput
  identity: string
  /** Undefined for a variant that the product never had. */
  row: Stored | undefined
}

/**
 * Finds each input's row by id, so that a renamed variant stays in carts and orders. Without an id it looks at the
 * option values, so that a removed variant is restored.
 */
function match(inputs: VariantInput[], stored: Stored[]): Match[] {
  const byId = new Map(stored.map(row => [row.id, row]))
  const named = new Set(inputs.map(input => input.id))
  const spare = new Map(stored.filter(row => !named.has(row.id)).map(row => [row.option_values, row]))
  return inputs.map((input) => {
    const identity = JSON.stringify(input.values)
    const row = input.id === null ? spare.get(identity) : byId.get(input.id)
    if (input.id !== null && !row) {
      throw fieldError('INVALID_INPUT', 'variants', t('Send only this product’s variants.'))
    }
    return { input, identity, row }
  })
}

type EditedColumns = Omit<Insertable<Tables['variants']>, 'product_id' | 'option_values' | 'position'>

function toColumns(input: VariantInput): EditedColumns {
  return {
    sku: input.sku,
    barcode: input.barcode,
    price: input.price,
    compare_at_price: input.compareAtPrice,
    cost: input.cost,
    sale_price: input.salePrice,
    sale_starts_at: fromIso(input.saleStartsAt),
    sale_ends_at: fromIso(input.saleEndsAt),
    contents: input.contents,
    backorder: input.backorder ? 1 : 0,
    grams: input.grams,
    taxable: input.taxable ? 1 : 0,
    requires_shipping: input.requiresShipping ? 1 : 0,
    removed: 0,
  }
}

function requireSaleInOrder({ input, row }: Match, position: number): void {
  const { sale_starts_at: startsAt = row?.sale_starts_at, sale_ends_at: endsAt = row?.sale_ends_at } = toColumns(input)
  if (endsAfterStart(startsAt, endsAt)) return
  throw fieldError('INVALID_INPUT', `variants.${position}.saleEndsAt`, t(ENDS_TOO_SOON))
}

/** Option values are unique within a product, even in mid-transaction. So rows that would clash are changed first. */
async function freeOptionValues(trx: Database, matches: Match[], stored: Stored[]): Promise<void> {
  const renamed = matches.flatMap(({ row, identity }) => row && row.option_values !== identity ? [row.id] : [])
  if (renamed.length) {
    await trx.updateTable('variants').set({ option_values: sql`cast(id as text)` }).where('id', 'in', renamed).execute()
  }

  const kept = new Set(matches.map(({ row }) => row))
  const wanted = new Set(matches.map(({ identity }) => identity))
  const held = new Set(stored.map(row => row.option_values))
  for (const row of stored.filter(row => !kept.has(row) && (!row.removed || wanted.has(row.option_values)))) {
    let values = row.option_values
    if (wanted.has(values)) {
      // Trailing spaces make the text unique while it still reads as the same list, for carts that hold the variant.
      while (held.has(values)) values += ' '
      held.add(values)
    }
    await trx.updateTable('variants').set({ removed: 1, option_values: values }).where('id', '=', row.id).execute()
  }
}

export async function saveVariants(
  trx: Database,
  productId: number,
  inputs: VariantInput[],
  imageIds: Map<string, number>,
): Promise<void> {
  const stored = await trx.selectFrom('variants').selectAll().where('product_id', '=', productId).execute()
  const matches = match(inputs, stored)
  requireCurrentCounts(matches.flatMap(({ input, row }, index) =>
    row && !row.removed ? [{ ...input, id: row.id, current: row.stock, field: `variants.${index}.stock` }] : []))
  matches.forEach(requireSaleInOrder)
  await freeOptionValues(trx, matches, stored)

  for (const [position, { input, identity, row }] of matches.entries()) {
    const untouched = row && !row.removed && input.stock === input.stockWas
    const columns = {
      ...toColumns(input),
      option_values: identity,
      position,
      stock: untouched ? row.stock : input.stock,
      image_id: imageIds.get(input.image) ?? null,
    }
    if (row) await trx.updateTable('variants').set(columns).where('id', '=', row.id).execute()
    else await trx.insertInto('variants').values({ ...columns, product_id: productId }).execute()
  }
}
