import type { ListingQuery } from '#shared/listing-query'
import { optionKind } from '#shared/option-kinds'
import { fold } from '#shared/text'
import type { ProductCard } from '#shared/types/catalog'
import { groupBy } from '../../db/batches'
import { parseList } from '../../db/json'
import type { Database } from '../../db/tables'
import { toPicture } from '../catalog/display'
import { isAvailable } from '../catalog/stock'

type Filters = ListingQuery['options']

function passes(variant: { option_names: string, option_values: string }, filters: Filters): boolean {
  const [names, values] = [parseList(variant.option_names).map(fold), parseList(variant.option_values).map(fold)]
  return filters.every(filter => filter.values.some(value => fold(value) === values[names.indexOf(fold(filter.name))]))
}

/** Under a filter such as "Colour: Moss", each card shows that variant's picture and leads to it. */
export async function withFilteredPictures(db: Database, cards: ProductCard[], all: Filters): Promise<ProductCard[]> {
  const visible = all.filter(filter => optionKind(filter.name) !== 'size')
  if (!visible.length || !cards.length) return cards
  const variants = await db.selectFrom('variants').innerJoin('products', 'products.id', 'variants.product_id')
    .leftJoin('images', 'images.id', 'image_id')
    .select(['variants.id', 'slug', 'option_names', 'option_values', 'price', 'stock', 'backorder'])
    .select(['source', 'media', 'alt'])
    .where('slug', 'in', cards.map(card => card.slug)).where('removed', '=', 0).orderBy('variants.position').execute()
  const alikeOf = groupBy(variants.filter(variant => passes(variant, visible)), variant => variant.slug)

  return cards.map((card) => {
    const alike = alikeOf.get(card.slug) ?? []
    const exact = alike.filter(variant => passes(variant, all))
    const chosen = exact.find(isAvailable) ?? exact[0]
    if (!chosen) return card
    // Often only one size of a colour has the picture.
    const picture = [chosen, ...alike].map(row => toPicture({ ...row, source: row.source ?? '', alt: row.alt ?? '' }))
      .find(({ url }) => url)
    return { ...card, variantId: chosen.id, picture: picture ?? card.picture }
  })
}
