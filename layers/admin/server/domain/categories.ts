import type { Database } from '#server/db/tables'
import { lockJob, lockRows, transact } from '#server/db/transactions'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { moveRevision } from '#server/domain/catalog/revision'
import { nameKey, slugOfName, Slugs, spelledSlug } from '#server/domain/import/slug'
import { forgetAddresses, leaveRedirect } from '#server/domain/redirects/former-slugs'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import type { Page } from '#shared/types/catalog'
import type { AdminCategory, CategoryInput } from '#layers/admin/shared/categories'
import { chosenSlug } from './chosen-slug'
import { requireFound } from './lists'
import { followCategory } from './look'
import { requireVersion, versioned } from './versions'

/** All on one page, since a product's form offers every one. */
export async function listCategories(db: Database): Promise<Page<AdminCategory>> {
  const rows = await db.selectFrom('categories').leftJoin('product_categories', 'category_id', 'id')
    .select(({ fn }) => ['id', 'slug', 'name', fn.count<number>('product_id').as('products')])
    .groupBy('id').orderBy(eb => eb.fn('lower', ['name'])).execute()
  const items = rows.map(({ name, slug, ...row }) => ({ ...row, ...versioned({ slug, name }) }))
  return { items, total: items.length, page: 1, pageSize: Math.max(items.length, 1) }
}

export async function findCategory(db: Database, id: number): Promise<AdminCategory> {
  return requireFound((await listCategories(db)).items.find(item => item.id === id), 'category')
}

/** Another category that an import would match with this name. */
function findDuplicate(name: string, own: AdminCategory | undefined, all: AdminCategory[]): AdminCategory | undefined {
  const key = nameKey(name)
  // An import can put one name under two parents, and both categories must still be saveable.
  if (own && nameKey(own.name) === key) return undefined
  const withSameSlug = own ? undefined : all.find(item => item.slug === spelledSlug(name))
  const wasRenamed = withSameSlug && slugOfName(withSameSlug.name) !== slugOfName(name)
  return wasRenamed ? withSameSlug : all.find(item => nameKey(item.name) === key)
}

/** Creates a category if there is no id. A renamed one keeps its slug, unless the input has another. */
export function saveCategory(db: Database, input: CategoryInput, id?: number): Promise<AdminCategory> {
  const { name, version } = input
  const slug = spelledSlug(name)
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit catalogue')
    const { items } = await listCategories(trx)
    const own = id === undefined ? undefined : requireFound(items.find(item => item.id === id), 'category')
    if (own) requireVersion(own, { version })
    if (!slug) throw fieldError('INVALID_INPUT', 'name', t('Use some letters or digits.'))
    const duplicate = findDuplicate(name, own, items)
    if (duplicate) {
      const message = t('“{name}” has this name or address. Choose another.', { name: duplicate.name })
      throw fieldError('NAME_TAKEN', 'name', message)
    }

    const chosen = chosenSlug(input.slug, own?.slug, items.map(item => ({ slug: item.slug, title: item.name })))
    const columns = { slug: chosen ?? own?.slug ?? new Slugs(items.map(item => item.slug)).take(slug), name }
    const write = own
      ? trx.updateTable('categories').set(columns).where('id', '=', own.id).returning(['id', 'slug'])
      : trx.insertInto('categories').values(columns).returning(['id', 'slug'])
    const row = await write.executeTakeFirstOrThrow()
    if (own && chosen) {
      await leaveRedirect(trx, 'category', own, row)
      await followCategory(trx, own.slug, chosen)
    }
    await moveRevision(trx)
    return { ...row, ...versioned(columns), products: own?.products ?? 0 }
  })
}

/** Its products stay in the shop. */
export function removeCategory(db: Database, id: number): Promise<void> {
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit catalogue')
    const links = await trx.selectFrom('product_categories').select('product_id')
      .where('category_id', '=', id).execute()
    const productIds = links.map(link => link.product_id)
    await lockRows(trx, 'products', productIds)
    const gone = await trx.deleteFrom('categories').where('id', '=', id).returning(['id', 'slug']).executeTakeFirst()
    if (gone) await forgetAddresses(trx, 'category', gone)
    await refreshProducts(trx, productIds)
    await moveRevision(trx)
  })
}
