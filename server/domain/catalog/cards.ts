import type { Selectable } from 'kysely'
import type { ProductCard } from '#shared/types/catalog'
import type { Database, Tables } from '../../db/tables'
import { loadTitles } from '../translations/records'
import { langOf, type Wording } from '../translations/wording'
import { parsePicture, unitPricingOf } from './display'
import { parseFacts } from './refresh'
import { swatchesOf } from './swatches'

const MAX_SWATCHES = 5

function cardSwatches(json: string): string[] | undefined {
  const { optionNames, variants } = parseFacts(json)
  const valuesOf = (index: number): string[] => [...new Set(variants.map(([, , ...values]) => values[index] ?? ''))]
  return optionNames.map((name, index) => swatchesOf(name, valuesOf(index).slice(0, MAX_SWATCHES))).find(Boolean)
}

function toCard(row: Selectable<Tables['listings']>, title: Wording): ProductCard {
  const swatches = cardSwatches(row.facts)
  return {
    slug: row.slug,
    title: title.text,
    ...langOf(title),
    brand: row.brand,
    price: row.price,
    compareAtPrice: row.compare_at_price,
    ...row.prior_price !== null && { priorPrice: row.prior_price },
    ...unitPricingOf(row.price, row.contents),
    priceVaries: row.price !== row.max_price,
    available: Boolean(row.available),
    picture: parsePicture(row.picture),
    ...swatches && { swatches },
  }
}

/** In the current language. */
export async function toCards(db: Database, rows: Selectable<Tables['listings']>[]): Promise<ProductCard[]> {
  const titleOf = await loadTitles(db, rows.map(row => row.product_id))
  return rows.map(row => toCard(row, titleOf(row.product_id, row.title)))
}

/** The cards in the order of `slugs`, without products that are no longer public. */
export async function cardsBySlug(db: Database, slugs: string[]): Promise<ProductCard[]> {
  if (!slugs.length) return []
  const rows = await db.selectFrom('listings').selectAll().where('slug', 'in', slugs).execute()
  return toCards(db, rows.sort((a, b) => slugs.indexOf(a.slug) - slugs.indexOf(b.slug)))
}

export async function cardsById(db: Database, ids: number[]): Promise<ProductCard[]> {
  if (!ids.length) return []
  const rows = await db.selectFrom('listings').selectAll().where('product_id', 'in', ids).execute()
  return toCards(db, rows.sort((a, b) => ids.indexOf(a.product_id) - ids.indexOf(b.product_id)))
}
