import type { Database } from '#server/db/tables'
import { lockJob, transact } from '#server/db/transactions'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { Slugs } from '#server/domain/import/slug'
import { t } from '#server/language'
import { MAX_LINE_LENGTH, MAX_SLUG_LENGTH } from '#shared/product-limits'
import type { AdminProduct } from '#layers/admin/shared/products'
import { findAdminProduct } from './find'
import { saveProduct } from './save'

function shortened(text: string, most: number): string {
  return text.slice(0, most).replace(/\p{Cs}$/u, '')
}

/** The titles are left blank, since the copy gets its own. */
async function copyTranslations(trx: Database, from: number, to: number): Promise<void> {
  const rows = await trx.selectFrom('product_translations').selectAll().where('product_id', '=', from).execute()
  if (!rows.length) return
  await trx.insertInto('product_translations')
    .values(rows.map(row => ({ ...row, product_id: to, title: '', seo_title: '' }))).execute()
  await refreshProducts(trx, [to])
}

/** The copy is a draft. It has no SKUs, barcodes or stock, since those belong to the goods of the original. */
export function duplicateProduct(db: Database, id: number): Promise<AdminProduct> {
  return transact(db, async (trx) => {
    await lockJob(trx, 'edit catalogue')
    const original = await findAdminProduct(trx, id)
    const taken = await trx.selectFrom('products').select('slug').execute()
    const mark = ` ${t('(copy)')}`
    const copy = await saveProduct(trx, {
      ...original,
      title: shortened(original.title, MAX_LINE_LENGTH - mark.length) + mark,
      slug: new Slugs(taken.map(({ slug }) => slug)).take(`${shortened(original.slug, MAX_SLUG_LENGTH - 15)}-copy`),
      status: 'draft',
      seoTitle: '',
      variants: original.variants.map(variant =>
        ({ ...variant, id: null, sku: '', barcode: '', stock: variant.stock === null ? null : 0, stockWas: null })),
    })

    // The form has no field for a downloaded picture's copy, and would split a tag that holds a comma.
    const stored = await trx.selectFrom('products').select(['tags', 'description_html'])
      .where('id', '=', id).executeTakeFirstOrThrow()
    await trx.updateTable('products').set(stored).where('id', '=', copy.id).execute()
    await trx.updateTable('images').set(eb => ({
      media: eb.selectFrom('images as first').select('first.media')
        .where('first.product_id', '=', id).whereRef('first.source', '=', 'images.source').limit(1),
    })).where('product_id', '=', copy.id).execute()
    await copyTranslations(trx, id, copy.id)
    return findAdminProduct(trx, copy.id)
  })
}
