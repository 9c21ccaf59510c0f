import { slugify } from '#shared/text'
import { groupBy } from '../../db/batches'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import type { ProductDraft } from './drafts'
import { followMoves, formerTitles, loadMoves } from './moved-products'
import { BadRow, type Findings, quoted } from './report'
import { nameKey, slugOfName, Slugs, spelledSlug } from './slug'

interface StoredName {
  slug: string
  title: string
}

const keyOf = (title: string | undefined): string => title?.toLowerCase() ?? ''

/** The stored product that has the draft's SKUs. Undefined if there is none, or more than one. */
function ownerOf(draft: ProductDraft, bySku: Map<string, StoredName[]>): StoredName | undefined {
  const owners = draft.variants.flatMap(({ fields }) => fields.sku ? bySku.get(fields.sku) ?? [] : [])
  return owners.every(owner => owner.slug === owners[0]?.slug) ? owners[0] : undefined
}

/** A row without a title can only update the product that has its SKU. Several rows may belong to one product. */
function matchUntitled(drafts: ProductDraft[], bySku: Map<string, StoredName[]>, findings: Findings): ProductDraft[] {
  const bySlug = groupBy(drafts.filter(draft => draft.variants.length), draft => findings.attempt(() => {
    const [owner, sku] = [ownerOf(draft, bySku), draft.variants[0]?.fields.sku]
    if (owner) return owner.slug
    if (!sku) throw new BadRow(t('The row needs a title, to say which product it is.'), draft.row)
    if (draft.stockOnly && !bySku.has(sku)) {
      const handle = quoted(sku)
      throw new BadRow(t('The shop has no product {handle}. Import the products first.', { handle }), draft.row)
    }
    const reason = bySku.has(sku)
      ? t('The row needs a title: several products have the SKU {sku}.', { sku: quoted(sku) })
      : t('The row needs a title: no product has the SKU {sku}.', { sku: quoted(sku) })
    throw new BadRow(`${reason} ${t('If another column has the titles, name it with --map.')}`, draft.row)
  }))
  return [...bySlug].flatMap(([slug, group]) =>
    slug && group[0] ? [{ ...group[0], slug, variants: group.flatMap(draft => draft.variants) }] : [])
}

/** Joins the drafts of one stored product: a price list without option columns repeats the title for each SKU. */
function joinByOwner(drafts: ProductDraft[], bySku: Map<string, StoredName[]>): ProductDraft[] {
  const groups = groupBy(drafts, (draft) => {
    const owner = draft.slug || draft.variants.some(variant => variant.optionValues) ? undefined : ownerOf(draft, bySku)
    return owner && keyOf(owner.title) === keyOf(draft.fields.title) ? owner.slug : draft
  })
  return [...groups.values()].flatMap(group =>
    group[0] ? [{ ...group[0], variants: group.flatMap(draft => draft.variants) }] : [])
}

/** The products that have each SKU. At most two are kept, which is enough to know that a SKU is ambiguous. */
function ownersBySku(variants: (StoredName & { sku: string })[]): Map<string, StoredName[]> {
  return new Map([...groupBy(variants, variant => variant.sku)].map(([sku, owners]) =>
    [sku, [...new Map(owners.map(owner => [owner.slug, owner])).values()].slice(0, 2)]))
}

/** Keeps each slug that was made from a title, unless it belongs to a product whose title differs only by symbols. */
function resolveSlugClashes(drafts: ProductDraft[], products: StoredName[]): ProductDraft[] {
  const titles = new Map(products.map(product => [product.slug, product.title]))
  const byName = new Map(products.toReversed().map(product => [nameKey(product.title), product.slug]))
  const slugs = new Slugs([...titles.keys(), ...drafts.map(draft => draft.slug)])
  const claimed = new Set(drafts.filter(draft => draft.knownBy !== 'address').map(draft => draft.slug))
  return drafts.map((draft) => {
    if (draft.knownBy !== 'address') return draft
    const title = draft.fields.title ?? ''
    const holder = titles.get(draft.slug) ?? title
    const isAnothers = claimed.has(draft.slug) || (slugify(holder) === draft.slug && nameKey(holder) !== nameKey(title))
    const found = isAnothers ? byName.get(nameKey(title)) : draft.slug
    const slug = found && !claimed.has(found) ? found : slugs.take(spelledSlug(title))
    claimed.add(slug)
    return { ...draft, slug }
  })
}

/** Gives each draft a slug if its file has none: the slug of the matching stored product, or a new one. */
export async function matchProducts(trx: Database, read: ProductDraft[], findings: Findings): Promise<ProductDraft[]> {
  const moves = await loadMoves(trx)
  const given = followMoves(read, moves)
  if (given.every(draft => draft.slug && !draft.knownBy)) return given
  const products = await trx.selectFrom('products').select(['slug', 'title']).orderBy('id').execute()
  if (given.every(draft => draft.slug)) return resolveSlugClashes(given, products)
  const variants = await trx.selectFrom('variants').innerJoin('products', 'products.id', 'product_id')
    .select(['sku', 'slug', 'title']).where('sku', '!=', '').where('removed', '=', 0).execute()
  const retitled = formerTitles(given, groupBy(products, product => keyOf(product.title)), moves)
  for (const stored of [...products, ...variants]) stored.title = retitled.get(stored.slug) ?? stored.title
  const bySku = ownersBySku(variants)
  const drafts = joinByOwner(given, bySku)
  const byTitle = groupBy(products.toReversed(), product => keyOf(product.title))
  const inFile = groupBy(drafts, draft => keyOf(draft.fields.title))

  const slugs = new Map(drafts.filter(draft => draft.slug).map(draft => [draft, draft.slug]))
  const claimed = new Set(slugs.values())
  const titled = drafts.filter(draft => !draft.slug && draft.fields.title)
  function claimEach(slugFor: (draft: ProductDraft, title: string) => string | undefined): void {
    for (const draft of titled) {
      const slug = slugs.has(draft) ? undefined : slugFor(draft, draft.fields.title ?? '')
      if (!slug || claimed.has(slug)) continue
      slugs.set(draft, slug)
      claimed.add(slug)
    }
  }

  claimEach((draft, title) => {
    const owner = ownerOf(draft, bySku)
    if (!owner || keyOf(owner.title) === keyOf(title)) return owner?.slug
    if (draft.knownBy !== 'sku' || inFile.has(keyOf(owner.title))) return undefined
    findings.warn(t('The shop has this SKU under another title, so that product was renamed.'), draft.row)
    return owner.slug
  })
  claimEach((_, title) => {
    // The oldest product is last in the list. Claimed ones are removed, so that none is checked twice.
    const sameTitle = byTitle.get(keyOf(title)) ?? []
    while (claimed.has(sameTitle.at(-1)?.slug ?? '')) sameTitle.pop()
    return sameTitle.at(-1)?.slug
  })
  for (const { row } of titled.filter(draft => retitled.has(slugs.get(draft) ?? ''))) {
    findings.warn(t('A product was found by its former address, and has the file’s title again.'), row)
  }
  const taken = new Slugs([...claimed, ...products.map(product => product.slug), ...moves.keys()])
  claimEach((draft, title) => findings.attempt(() => {
    if (draft.variants.length && draft.variants.every(variant => variant.fields.price === undefined)) {
      throw new BadRow(t('A new product needs a price column. If the file has one, name it with --map.'), draft.row)
    }
    if (inFile.get(keyOf(title))?.[0] !== draft) {
      findings.warn(t('A repeated title was taken as another product.'), draft.row)
    }
    return taken.take(slugOfName(title) || 'product', spelledSlug(title) || 'product')
  }))

  const untitled = matchUntitled(drafts.filter(draft => !draft.slug && !draft.fields.title), bySku, findings)
  for (const { row } of untitled.filter(draft => claimed.has(draft.slug))) {
    findings.reject({ row, message: t('Another row has this product under its title. Give this row the title too.') })
  }
  return [...drafts.flatMap(draft => slugs.has(draft) ? [{ ...draft, slug: slugs.get(draft) ?? '' }] : []),
    ...untitled.filter(draft => !claimed.has(draft.slug))]
}
