// The addresses that other platforms give to what a shop has imported from them.

import { categoryPath, productPath } from '#shared/paths'
import type { Database } from '../../db/tables'
import { looseCategorySlug } from './loose-categories'
import { looseProductSlug } from './loose-products'
import { decodePath } from './paths'
import { currentSlug, pathOfRecord } from './records'
import type { LegalPages, Site } from './site'

/** WooCommerce translates `product` and `product-category` in its addresses. */
const WOO_PRODUCT = 'product|produkt|produit|producto|prodotto|produto|urun'
const WOO_CATEGORY = 'product-category|produkt-kategorie|categorie-produit|categoria-producto|categoria-prodotto'
  + '|categoria-produto|product-categorie|kategoria-produktu|urun-kategori'

const PRODUCTS = [
  /^\/collections\/[^/]+\/products\/([^/]+)$/i, // Shopify
  new RegExp(`^/(?:${WOO_PRODUCT})/([^/]+)(?:/\\w+)?$`, 'i'), // Square Online adds the item's id.
  /^\/product-page\/([^/]+)$/i, // Wix
  /^\/[^/]+\/p\/([^/]+)$/i, // Squarespace, whose store page can have any name
]
const CATEGORIES = [
  /^\/collections\/([^/]+)(?:\/[^/]+)?$/i, // Shopify, perhaps with a tag
  new RegExp(`^/(?:${WOO_CATEGORY})/(.+)$`, 'i'),
  /^\/category\/([^/]+)$/i, // Wix
  /^\/shop\/([^/]+)\/[\dA-Z]+$/, // Square Online
]
/** Squarespace has its categories here, and in older shops its products. WooCommerce can have its products here. */
const IN_SHOP = /^\/(?:shop|store)\/(.+)$/i
const LISTS = new Map([
  ['/collections', '/categories'],
  ['/collections/all', '/products'],
  ['/category/all-products', '/products'],
  ['/shop', '/products'],
  ['/store', '/products'],
])
const POLICIES = new Map<string, keyof LegalPages>([
  ['terms-of-service', 'terms'],
  ['refund-policy', 'returns'],
  ['privacy-policy', 'privacy'],
])

function firstMatch(patterns: RegExp[], path: string): string | undefined {
  return patterns.map(pattern => pattern.exec(path)?.[1]).find(Boolean)
}

async function findProduct(db: Database, name: string): Promise<string | undefined> {
  return await currentSlug(db, { kind: 'product', slug: name }) ?? looseProductSlug(db, name)
}

async function findInShop(db: Database, names: string[]): Promise<string | undefined> {
  const category = await looseCategorySlug(db, names)
  if (category) return categoryPath(category)
  const product = await findProduct(db, names.at(-1) ?? '')
  return product && productPath(product)
}

/** Shopify's `/policies/shipping-policy` leads to the page `shipping-policy` or `shipping`. */
async function findPolicy(db: Database, name: string, site: Site | undefined): Promise<string | undefined> {
  const kind = POLICIES.get(name)
  const slug = await currentSlug(db, { kind: 'page', slug: name })
    ?? (kind && (await site?.legalPages())?.[kind]?.slug)
    ?? await currentSlug(db, { kind: 'page', slug: name.replace(/-policy$/, '') })
  return slug && pathOfRecord({ kind: 'page', slug })
}

/**
 * The shop's own path for another platform's. If there is no such product or category, it is the path that one would
 * have, since the merchant may have a redirect from there.
 */
export async function ownPathFor(db: Database, foreignPath: string, site?: Site): Promise<string | undefined> {
  // WordPress numbers the pages of a list in the path.
  const path = decodePath(foreignPath).replace(/\/$/, '').replace(/\/page\/\d+$/, '')
  const list = LISTS.get(path.toLowerCase())
  if (list) return list

  const product = firstMatch(PRODUCTS, path)
  if (product) return productPath(await findProduct(db, product) ?? product)

  const names = firstMatch(CATEGORIES, path)?.split('/')
  if (names) return categoryPath(await looseCategorySlug(db, names) ?? names.join('-'))

  const inShop = IN_SHOP.exec(path)?.[1]
  if (inShop) return findInShop(db, inShop.split('/'))

  const policy = /^\/policies\/([^/]+)$/.exec(path.toLowerCase())?.[1]
  return policy && findPolicy(db, policy, site)
}
