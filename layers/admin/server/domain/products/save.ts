import type { Database } from '#server/db/tables'
import { lockJob, lockRows, transact } from '#server/db/transactions'
import { sanitizeDescription } from '#server/domain/catalog/description'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { safeSlug, slugForTitle } from '#server/domain/import/slug'
import { leaveRedirect } from '#server/domain/redirects/former-slugs'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { msg } from '#shared/messages'
import { MAX_CATEGORIES, MAX_IMAGES, MAX_SLUG_LENGTH, MAX_VARIANTS } from '#shared/product-limits'
import { slugify } from '#shared/text'
import type { AdminProduct, ImageInput, ProductInput } from '#layers/admin/shared/products'
import { requireFound } from '../lists'
import { followProduct } from '../look'
import { requireVersion } from '../versions'
import { findAdminProduct } from './find'
import { saveVariants } from './variants'

const LISTS = [
  ['variants', MAX_VARIANTS, msg('{count, plural, other {Keep to # variants.}}')],
  ['images', MAX_IMAGES, msg('{count, plural, other {Keep to # images.}}')],
  ['categoryIds', MAX_CATEGORIES, msg('{count, plural, other {Choose at most # categories.}}')],
] as const

/** A product that is already past a limit can be saved, but cannot grow. */
function requireListsWithinLimits(input: ProductInput, before: AdminProduct | undefined): void {
  for (const [field, limit, message] of LISTS) {
    const allowed = Math.max(limit, before?.[field].length ?? 0)
    if (input[field].length > allowed) throw fieldError('INVALID_INPUT', field, t(message, { count: limit }))
  }
}

async function freeSlug(trx: Database, input: ProductInput, id: number | undefined): Promise<string> {
  const slug = input.slug ? safeSlug(input.slug) : [...slugify(input.title)].slice(0, MAX_SLUG_LENGTH).join('')
  if (!slug) throw fieldError('INVALID_INPUT', 'slug', t('Enter an address with some letters or digits.'))
  const duplicate = await trx.selectFrom('products').select(['id', 'title'])
    .where('slug', '=', slug).executeTakeFirst()
  if (!duplicate || duplicate.id === id) return slug
  const others = input.slug ? undefined : await trx.selectFrom('products').select(['id', 'slug', 'title']).execute()
  const another = others && slugForTitle(input.title, slug, others.filter(other => other.id !== id))
  if (another) return another
  throw fieldError('NAME_TAKEN', 'slug', t('“{title}” has this address. Enter another.', { title: duplicate.title }))
}

async function saveDetails(trx: Database, input: ProductInput, before: AdminProduct | undefined): Promise<number> {
  const tags = new Set(input.tags.split(',').map(tag => tag.trim()).filter(Boolean))
  const columns = {
    slug: await freeSlug(trx, input, before?.id),
    title: input.title,
    // If they were not edited, these two stay exactly as an import left them.
    description_html: input.description === before?.description ? undefined : sanitizeDescription(input.description),
    tags: input.tags === before?.tags ? undefined : JSON.stringify([...tags]),
    brand: input.brand,
    type: input.type,
    tax_class: input.taxClass,
    maker: input.maker,
    safety: input.safety,
    status: input.status,
    option_names: JSON.stringify(input.options),
    seo_title: input.seoTitle,
    seo_description: input.seoDescription,
    updated_at: Date.now(),
  }
  const write = before
    ? trx.updateTable('products').set(columns).where('id', '=', before.id).returning('id')
    : trx.insertInto('products').values(columns).returning('id')
  return (await write.executeTakeFirstOrThrow()).id
}

/** A category that was deleted while the form was open is skipped. */
async function saveCategories(trx: Database, productId: number, ids: number[]): Promise<void> {
  await trx.deleteFrom('product_categories').where('product_id', '=', productId).execute()
  const categories = ids.length ? await trx.selectFrom('categories').select('id').where('id', 'in', ids).execute() : []
  const links = categories.map(({ id }) => ({ product_id: productId, category_id: id }))
  if (links.length) await trx.insertInto('product_categories').values(links).execute()
}

/** Returns the images' ids by source. An image that stays keeps its row, and with that its stored copy. */
async function saveImages(trx: Database, productId: number, images: ImageInput[]): Promise<Map<string, number>> {
  const stored = await trx.selectFrom('images').select(['id', 'source']).where('product_id', '=', productId).execute()
  const ids = new Map<string, number>()
  for (const [position, { source, alt }] of images.entries()) {
    const row = stored.find(image => image.source === source)
    const write = row
      ? trx.updateTable('images').set({ position, alt }).where('id', '=', row.id).returning('id')
      : trx.insertInto('images').values({ product_id: productId, position, source, alt }).returning('id')
    ids.set(source, (await write.executeTakeFirstOrThrow()).id)
  }
  const dropped = stored.filter(({ id, source }) => ids.get(source) !== id).map(({ id }) => id)
  if (dropped.length) await trx.deleteFrom('images').where('id', 'in', dropped).execute()
  return ids
}

/** Creates a product if there is no id. */
export function saveProduct(db: Database, input: ProductInput, id?: number): Promise<AdminProduct> {
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit catalogue')
    if (id !== undefined) await lockRows(trx, 'products', [id])
    const before = id === undefined ? undefined : await findAdminProduct(trx, id)
    if (before) requireVersion(before, input)
    requireListsWithinLimits(input, before)

    const productId = await saveDetails(trx, input, before)
    await saveCategories(trx, productId, input.categoryIds)
    await saveVariants(trx, productId, input.variants, await saveImages(trx, productId, input.images))
    await refreshProducts(trx, [productId])
    const saved = await findAdminProduct(trx, productId)
    if (before && before.slug !== saved.slug) {
      await leaveRedirect(trx, 'product', before, saved)
      await followProduct(trx, before.slug, saved.slug)
    }
    return saved
  })
}

/** Products are never deleted, since orders and carts point at their variants. */
export function archiveProduct(db: Database, id: number): Promise<AdminProduct> {
  return transact(db, async (trx) => {
    await lockRows(trx, 'products', [id])
    const archived = await trx.updateTable('products').set({ status: 'archived', updated_at: Date.now() })
      .where('id', '=', id).returning('id').executeTakeFirst()
    await refreshProducts(trx, [requireFound(archived, 'product').id])
    return findAdminProduct(trx, id)
  })
}
