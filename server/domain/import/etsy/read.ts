import { t } from '../../../language'
import { sanitizeDescription } from '../../catalog/description'
import type { ImageDraft, ProductDraft } from '../drafts'
import { readDescription, readTags, skipsAsTotals } from '../fields'
import type { OwnFormat } from '../format'
import { BadRow, type Findings, quoted } from '../report'
import { ETSY_COLUMNS, type EtsyField, type EtsyRow, isEtsyHeader } from './columns'
import { checkCurrencyCell, requireShopCurrency } from './currency'
import { plainLine } from './text'
import { listsSkus, readVariants } from './variants'
import { readVariations } from './variations'

function checkRow(row: EtsyRow): void {
  try {
    row.check()
  }
  catch (error) {
    // A list of SKUs is left out, so it may be longer than the limit for one SKU.
    if (!(error instanceof BadRow && listsSkus(row) && error.column === row.header('sku'))) throw error
  }
  checkCurrencyCell(row)
}

/** Materials become tags, so that a search finds them. Etsy writes the spaces in a tag as underscores. */
function readTagsAndMaterials(row: EtsyRow): string | undefined {
  const [tags, materials = ''] = [plainLine(row, 'tags'), plainLine(row, 'materials')]
  if (tags !== undefined) return readTags(`${tags},${materials}`.replace(/[_ ]+/g, ' '))
  if (materials) {
    const columns = quoted(row.header('materials') ?? '')
    row.warn(t('The shop has no place for these columns, so they were left out: {columns}.', { columns }))
  }
  return undefined
}

function readImages(row: EtsyRow): ImageDraft[] | undefined {
  const fields = row.fields.filter(field => field.startsWith('image'))
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
  if (!fields.length) return undefined
  return fields.flatMap(field => row.text(field) || []).map(source => ({ source, alt: undefined }))
}

function readListing(row: EtsyRow): ProductDraft {
  checkRow(row)
  const title = plainLine(row, 'title')
  if (!title) throw row.bad('title', t('The row needs a title, to say which product it is.'))
  const variations = readVariations(row)
  return {
    row: row.number,
    slug: '',
    // Sellers reuse a SKU for other listings, so it must not rename a product.
    knownBy: 'title',
    // The file has only listings that are for sale, so it has no status.
    fields: {
      title,
      description_html: readDescription(row, ['description'], sanitizeDescription),
      tags: readTagsAndMaterials(row),
    },
    staysArchived: true,
    optionNames: variations?.map(variation => variation.name),
    categories: undefined,
    fallbackCategory: undefined,
    images: readImages(row),
    variants: readVariants(row, variations),
    incomplete: false,
  }
}

function* readEtsy(rows: EtsyRow[], findings: Findings): Generator<ProductDraft> {
  requireShopCurrency(rows)
  for (const row of rows) {
    if (!row.text('currency') && skipsAsTotals(row, row.text('title'))) continue
    yield* findings.attempt(() => [readListing(row)]) ?? []
  }
}

export const ETSY: OwnFormat<EtsyField> = {
  ...ETSY_COLUMNS,
  name: 'Etsy',
  unused: /^(?:listing.?)?id$/i,
  recognises: isEtsyHeader,
  read: readEtsy,
}
