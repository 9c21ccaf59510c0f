import { batches } from '#server/db/batches'
import { parseList } from '#server/db/json'
import type { Database } from '#server/db/tables'
import { lockRows, transact } from '#server/db/transactions'
import { refreshProducts } from '#server/domain/catalog/refresh'
import { moveRevision } from '#server/domain/catalog/revision'
import { lockCatalogue } from '#layers/admin/server/domain/catalogue-lock'
import type { Entry } from './entry'
import { pinOriginal, type Target } from './languages'
import { writeEntries } from './write'

async function productsInCategories(trx: Database, categoryIds: number[]): Promise<number[]> {
  const found: number[][] = []
  for (const ids of batches(categoryIds)) {
    const links = await trx.selectFrom('product_categories').select('product_id')
      .where('category_id', 'in', ids).execute()
    found.push(links.map(link => link.product_id))
  }
  return found.flat()
}

/** Compared here and not in SQL, since SQLite can ignore the case of ASCII letters only. */
async function productsWithValues(trx: Database, values: Entry[]): Promise<number[]> {
  if (!values.length) return []
  const pairOf = (name: string, value: string): string => JSON.stringify([name.toLowerCase(), value.toLowerCase()])
  const wanted = new Set(values.map(({ key, original }) => pairOf(key, original)))
  const variants = await trx.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['product_id', 'option_names', 'option_values'])
    .where('removed', '=', 0).where('option_names', '!=', '[]').execute()
  return variants.filter((variant) => {
    const names = parseList(variant.option_names)
    return parseList(variant.option_values).some((value, index) => wanted.has(pairOf(names[index] ?? '', value)))
  }).map(variant => variant.product_id)
}

/** A product is found by its own words, and by those of its categories and option values. */
async function productsFoundBy(trx: Database, changes: Entry[]): Promise<number[]> {
  const ids = new Set([
    ...changes.flatMap(change => change.kind === 'product' ? change.id : []),
    ...await productsInCategories(trx, changes.flatMap(change => change.kind === 'category' ? change.id : [])),
    ...await productsWithValues(trx, changes.filter(change => change.field === 'value')),
  ])
  return [...ids].sort((a, b) => a - b)
}

/** A transaction in which no import and no other edit can change the catalogue or its translations. */
export function editTranslations<Result>(db: Database, work: (trx: Database) => Promise<Result>): Promise<Result> {
  return transact(db, async (trx) => {
    await lockCatalogue(trx)
    return work(trx)
  })
}

/** Call it inside `editTranslations`. */
export async function saveChanges(trx: Database, { language, original }: Target, changes: Entry[]): Promise<void> {
  if (!changes.length) return
  const productIds = await productsFoundBy(trx, changes)
  await lockRows(trx, 'products', productIds)
  await writeEntries(trx, language, changes)
  await pinOriginal(trx, original)
  await refreshProducts(trx, productIds)
  await moveRevision(trx)
}
