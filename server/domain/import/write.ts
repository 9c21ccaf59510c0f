import { type RawBuilder, sql } from 'kysely'
import { batches } from '../../db/batches'
import type { Database } from '../../db/tables'
import { refreshProducts } from '../catalog/refresh'
import type { Category } from './categories'
import type { ProductPlan } from './plan'
import { PRODUCT_COLUMNS, VARIANT_COLUMNS } from './stored'

type PlanWithId = ProductPlan & { id: number }

/** The SET clause of an upsert, so that one statement can update hundreds of rows. */
function fromNewRow(columns: readonly string[]): Record<string, RawBuilder<never>> {
  return Object.fromEntries(columns.map(column => [column, sql<never>`${sql.ref(`excluded.${column}`)}`]))
}

function idOf(ids: Map<string, number>, key: string): number {
  const id = ids.get(key)
  if (id === undefined) throw new Error(`The import lost track of ${key}.`)
  return id
}

async function writeProducts(trx: Database, plans: ProductPlan[]): Promise<PlanWithId[]> {
  const now = Date.now()
  const written = await trx.insertInto('products')
    .values(plans.map(({ slug, record }) => ({ ...record, slug, updated_at: now })))
    .onConflict(conflict => conflict.column('slug').doUpdateSet(fromNewRow([...PRODUCT_COLUMNS, 'updated_at'])))
    .returning(['id', 'slug']).execute()
  const ids = new Map(written.map(({ id, slug }) => [slug, id]))
  return plans.map(plan => ({ ...plan, id: idOf(ids, plan.slug) }))
}

/** Inserts the categories that are new, and returns all ids by slug. Each must come after its parent. */
async function ensureCategories(trx: Database, categories: Category[]): Promise<Map<string, number>> {
  const ids = new Map<string, number>()
  for (const slugs of batches(categories.map(category => category.slug))) {
    const stored = await trx.selectFrom('categories').select(['id', 'slug']).where('slug', 'in', slugs).execute()
    for (const { id, slug } of stored) ids.set(slug, id)
  }
  for (const { slug, name, parent } of categories.filter(category => !ids.has(category.slug))) {
    const { id } = await trx.insertInto('categories')
      .values({ slug, name, parent_id: parent ? idOf(ids, parent.slug) : null })
      .returning('id').executeTakeFirstOrThrow()
    ids.set(slug, id)
  }
  return ids
}

async function writeCategories(trx: Database, plans: PlanWithId[]): Promise<void> {
  const moved = plans.filter(plan => plan.categories)
  if (!moved.length) return
  await trx.deleteFrom('product_categories').where('product_id', 'in', moved.map(plan => plan.id)).execute()
  const ids = await ensureCategories(trx, [...new Set(moved.flatMap(plan => plan.categories ?? []))])
  const links = moved.flatMap(({ id, categories = [] }) =>
    categories.map(category => ({ product_id: id, category_id: idOf(ids, category.slug) })))
  for (const batch of batches(links)) await trx.insertInto('product_categories').values(batch).execute()
}

async function writeImages(trx: Database, plans: PlanWithId[]): Promise<void> {
  for (const ids of batches(plans.flatMap(plan => plan.droppedImageIds))) {
    await trx.deleteFrom('images').where('id', 'in', ids).execute()
  }
  const images = plans.flatMap(plan => plan.changedImages.map(image => ({ ...image, product_id: plan.id })))
  for (const added of batches(images.filter(image => image.id === undefined))) {
    await trx.insertInto('images').values(added).execute()
  }
  for (const edited of batches(images.filter(image => image.id !== undefined))) {
    await trx.insertInto('images').values(edited)
      .onConflict(conflict => conflict.column('id').doUpdateSet(fromNewRow(['position', 'alt']))).execute()
  }
}

async function writeVariants(trx: Database, plans: PlanWithId[]): Promise<void> {
  const images = await trx.selectFrom('images').select(['id', 'product_id', 'source'])
    .where('product_id', 'in', plans.map(plan => plan.id)).execute()
  const imageIds = new Map(images.map(image => [`${image.product_id} ${image.source}`, image.id]))
  const variants = plans.flatMap(({ id, changedVariants }) => changedVariants.map(({ image, ...variant }) => ({
    ...variant,
    product_id: id,
    image_id: image === null ? null : imageIds.get(`${id} ${image}`) ?? null,
  })))
  for (const batch of batches(variants)) {
    await trx.insertInto('variants').values(batch)
      .onConflict(conflict => conflict.columns(['product_id', 'option_values'])
        .doUpdateSet(fromNewRow([...VARIANT_COLUMNS, 'image_id'])))
      .execute()
  }
}

/** Writes one batch of plans. New products get their ids in the order given. */
export async function writePlans(trx: Database, plans: ProductPlan[]): Promise<void> {
  const withIds = await writeProducts(trx, plans)
  await writeCategories(trx, withIds)
  await writeImages(trx, withIds)
  await writeVariants(trx, withIds)
  await refreshProducts(trx, withIds.map(plan => plan.id))
}
