import { expect } from 'vitest'
import type { Database } from '#server/db/tables'
import { searchProducts } from '#server/domain/search/search'
import { shopWith } from '../import/files'

const HEADER = 'Handle,Title,Vendor,Type,Tags,Variant SKU,Body (HTML),Status,Variant Price'

type Details = Partial<Record<'brand' | 'type' | 'tags' | 'sku' | 'body' | 'status', string>>
/** A title, or a title with more cells. */
type Sample = string | { title: string } & Details

interface SearchableShop {
  db: Database
  /** The titles found, in order. */
  find: (text: string) => Promise<(string | undefined)[]>
  correction: (text: string) => Promise<string | null>
}

export function fileOf(products: Sample[]): string {
  return [HEADER, ...products.map((product, at) => {
    const { title, brand, type, tags, sku, body, status = 'active' }
      = typeof product === 'string' ? { title: product } : product
    return [`p${at}`, title, brand, type, tags, sku, body, status, 5].map(cell => `"${cell ?? ''}"`).join()
  })].join('\n')
}

export async function shopOf(...products: Sample[]): Promise<SearchableShop> {
  const { db, report } = await shopWith(fileOf(products))
  expect(report.errors).toEqual([])
  async function find(text: string): Promise<(string | undefined)[]> {
    const rows = await db.selectFrom('products').select(['id', 'title']).execute()
    return (await searchProducts(db, text)).ids.map(id => rows.find(row => row.id === id)?.title)
  }
  return { db, find, correction: async text => (await searchProducts(db, text)).corrected }
}
