import type { Flag, ProductStatus } from '../../../db/tables'
import { t } from '../../../language'
import { sanitizeDescription } from '../../catalog/description'
import { splitImages, splitPaths } from '../cells'
import type { ProductDraft } from '../drafts'
import { readDescription } from '../fields'
import type { Findings } from '../report'
import { saysNo, saysYes, type SquareField, type SquareRow } from './columns'
import type { Layout } from './layout'
import { isSold } from './locations'
import { readOptions, variationsIn } from './options'
import { readVariant } from './variants'

/** Gives the item's first row that fills the field. Square leaves some cells blank in the others. */
type RowWith = (field: SquareField) => SquareRow

/** Square adds the id to a category's name if another category has that name too. */
const CATEGORY_ID = / \([A-Z0-9]{24}\)$/
const NOT_SHIPPED = /digital|service|event|donation|membership|gift.?card/i

function readStatus(rowWith: RowWith, isItemSold: boolean): ProductStatus | undefined {
  if (rowWith('archived').flag('archived', 0)) return 'archived'
  const row = rowWith('status')
  const visibility = row.text('status')
  if (!isItemSold || /^(?:hidden|unavailable|private)$/i.test(visibility ?? '') || saysNo(row, 'status')) {
    row.warn(t('An item that Square did not show online was taken as a draft, which shoppers cannot see.'))
    return 'draft'
  }
  // Without the column, a new product is on sale, and one that the merchant has hidden in the shop stays hidden.
  if (visibility === undefined) return undefined
  if (/^(?:visible|public)$/i.test(visibility) || saysYes(row, 'status')) return 'active'
  row.warn(t('The file does not say that the product is visible, so it was taken as a draft.'))
  return 'draft'
}

function readCategories(rowWith: RowWith): string[][] | undefined {
  const [listed, single, reporting] = (['categories', 'category', 'reportingCategory'] as const)
    .map(field => rowWith(field).line(field))
  if ((listed ?? single ?? reporting) === undefined) return undefined
  const isAllListed = listed && !/^additional/i.test(rowWith('categories').header('categories') ?? '')
  // In a column for one category, a comma is part of the name.
  const main = (single || (!isAllListed && reporting) || '').replace(/(?<!\\),/g, '\\,')
  return [...splitPaths(main), ...splitPaths(listed ?? '')].map(path => path.map(name => name.replace(CATEGORY_ID, '')))
}

function readRequiresShipping(rowWith: RowWith): Flag | undefined {
  const row = rowWith('itemType')
  const type = row.text('itemType')
  if (/gift.?card/i.test(type ?? '')) {
    row.warn(t('A gift card was taken as an ordinary product: the shop issues no gift codes.'))
  }
  if (/digital/i.test(type ?? '')) {
    row.warn(t('The shop does not deliver downloads. Send the file to each buyer yourself.'))
  }
  if (NOT_SHIPPED.test(type ?? '')) return 0
  if (saysNo(rowWith('shipping'), 'shipping') && saysYes(rowWith('pickup'), 'pickup')) {
    row.warn(t('Square offered the item for pickup, and did not ship it. The shop offers to ship it.'))
  }
  return type === undefined ? undefined : 1
}

/** One product from the rows of an item. It has no slug yet. `hasBadRows` says that some of its rows were left out. */
export function readProduct(
  rows: [SquareRow, ...SquareRow[]],
  layout: Layout,
  hasBadRows: boolean,
  findings: Findings,
): ProductDraft {
  const [first] = rows
  first.checkVariantRows(rows.length)
  const rowWith: RowWith = field => rows.find(row => row.text(field)) ?? first
  const variations = rows.flatMap(row => variationsIn(row, layout))
  const options = readOptions(variations, layout, hasBadRows)
  const isItemSold = rows.some(row => isSold(row, layout))
  const requiresShipping = readRequiresShipping(rowWith)
  const variants = variations.flatMap((variation, index) => findings.attempt(() => {
    const { fields, ...variant } = readVariant(variation, layout, isItemSold)
    const optionValues = options?.values[index]
    return { ...variant, optionValues, fields: { ...fields, requires_shipping: requiresShipping } }
  }) ?? [])
  if (saysYes(rowWith('alcohol'), 'alcohol')) {
    first.warn(t('The item contains alcohol. The shop does not ask for a buyer’s age.'))
  }
  const pictures = rowWith('image').text('image')

  return {
    row: first.number,
    slug: '',
    knownBy: 'sku',
    fields: {
      title: rowWith('publicTitle').line('publicTitle') || first.line('title'),
      description_html: readDescription(rowWith('description'), ['description'], sanitizeDescription),
      seo_title: rowWith('seoTitle').text('seoTitle'),
      seo_description: rowWith('seoDescription').text('seoDescription'),
      status: readStatus(rowWith, isItemSold),
    },
    staysArchived: !rowWith('archived').text('archived'),
    optionNames: options?.names,
    categories: readCategories(rowWith),
    fallbackCategory: undefined,
    images: pictures === undefined ? undefined : splitImages(pictures).map(source => ({ source, alt: undefined })),
    variants,
    incomplete: hasBadRows || variants.length < variations.length,
  }
}
