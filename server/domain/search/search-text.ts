import { domainToUnicode } from 'node:url'
import { type Selectable, sql } from 'kysely'
import * as v from 'valibot'
import { fold } from '#shared/text'
import { groupBy } from '../../db/batches'
import { parseList } from '../../db/json'
import type { Database, Tables } from '../../db/tables'

// The `search_text` columns, which the back office searches. SQLite and PostgreSQL treat case and accents differently,
// so the text is normalised here. Code that writes a row must update its column. If you change these rules, add a
// migration that rewrites the columns.

const AddressLines = v.record(v.string(), v.string())

/** Removes case, accents and apostrophes. Both the stored text and the search query go through this. */
export function searchText(parts: (string | null)[]): string {
  return fold(parts.join(' ').replace(/['‘’ʼ`´]/g, ''))
}

/** An international domain is stored in its ASCII form, and the merchant may type either. */
function spellingsOf(email: string): string[] {
  return [...new Set([email, email.replace(/(?<=@).*xn--.*/, domain => domainToUnicode(domain))])]
}

export function customerSearchText({ email, name }: { email: string, name: string }): string {
  return searchText([name, ...spellingsOf(email)])
}

type Order = Selectable<Tables['orders']>

export function orderSearchText(
  order: Pick<Order, 'email' | 'address' | 'tracking'> & Partial<Pick<Order, 'billing_address' | 'phone' | 'company'>>,
  shipments: { tracking: string | null }[] = [],
): string {
  const addresses = [order.address, order.billing_address ?? '{}']
    .flatMap(json => Object.values(v.parse(AddressLines, JSON.parse(json))))
  // A caller reads their number out without its spaces.
  const phones = order.phone ? [order.phone, order.phone.replace(/\D/g, '')] : []
  const trackings = new Set([order.tracking, ...shipments.map(shipment => shipment.tracking)])
  const companies = order.company ? [order.company] : []
  return searchText([...spellingsOf(order.email), ...addresses, ...phones, ...companies, ...trackings])
}

/** The words to find a product by, without those of its variants. */
export function productWords(
  { title, brand, type, tags }: Pick<Selectable<Tables['products']>, 'title' | 'brand' | 'type' | 'tags'>,
): string[] {
  return [title, brand, type, ...parseList(tags)]
}

export function variantWords(
  { option_values, sku, barcode }: Pick<Selectable<Tables['variants']>, 'option_values' | 'sku' | 'barcode'>,
): string[] {
  return [...parseList(option_values), sku, barcode]
}

/** Writes one batch in one statement, and leaves alone the rows whose text is the same. */
export async function storeSearchTexts(
  trx: Database,
  table: 'products' | 'users' | 'orders',
  texts: [key: number, text: string][],
): Promise<void> {
  if (!texts.length) return
  const rows = texts.map(([key, text]) => sql`(cast(${key} as bigint), ${text})`)
  await sql`update ${sql.table(table)} set search_text = fresh.column2 from (values ${sql.join(rows)}) as fresh
    where ${sql.ref(table === 'orders' ? 'number' : 'id')} = fresh.column1
    and search_text != fresh.column2`.execute(trx)
}

/** For one batch of products, whatever their status. */
export async function refreshProductSearchText(trx: Database, ids: number[]): Promise<void> {
  const products = await trx.selectFrom('products').select(['id', 'title', 'brand', 'type', 'tags'])
    .where('id', 'in', ids).execute()
  const variants = await trx.selectFrom('variants').select(['product_id', 'option_values', 'sku', 'barcode'])
    .where('product_id', 'in', ids).where('removed', '=', 0).orderBy('id').execute()
  const variantsOf = groupBy(variants, variant => variant.product_id)
  await storeSearchTexts(trx, 'products', products.map((product) => {
    const words = new Set([...productWords(product), ...variantsOf.get(product.id)?.flatMap(variantWords) ?? []])
    return [product.id, searchText([...words])]
  }))
}
