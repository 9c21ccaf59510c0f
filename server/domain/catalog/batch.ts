import { ShopError } from '#shared/errors'
import type { Product } from '#shared/types/catalog'

/** Characters of JSON. The shopper has not asked for these products yet, and may be paying for their data. */
const BUDGET = 64_000

function skipMissing(error: unknown): undefined {
  if (!(error instanceof ShopError) || error.problem.code !== 'NOT_FOUND') throw error
}

/** The products in the order of `slugs`, without those that are not public or that do not fit the budget. */
export async function productsWithinBudget(
  slugs: string[],
  find: (slug: string) => Promise<Product>,
): Promise<Product[]> {
  const products: Product[] = []
  let left = BUDGET
  for (const slug of new Set(slugs)) {
    const product = await find(slug).catch(skipMissing)
    const size = JSON.stringify(product ?? null).length
    if (!product || size > left) continue
    products.push(product)
    left -= size
  }
  return products
}
