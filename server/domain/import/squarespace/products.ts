import type { Flag, ProductStatus } from '../../../db/tables'
import { t } from '../../../language'
import { sanitizeExportedHtml } from '../../catalog/description'
import { splitImages } from '../cells'
import type { ImageDraft, ProductDraft } from '../drafts'
import { readDescription, readTags } from '../fields'
import { MAX_FILE_IMAGES } from '../file-limits'
import { type Findings, quoted } from '../report'
import { splitCategories } from './categories'
import type { SquarespaceField, SquarespaceRow } from './columns'
import { describesVariant } from './groups'
import { readOptionNames, readOptionValues } from './options'
import { readVariant } from './variants'

function readStatus(row: SquarespaceRow): ProductStatus | undefined {
  const text = row.text('status')
  if (text === undefined) return undefined
  if (/^(?:visible|public|published)$/i.test(text)) return 'active'
  if (/^(?:hidden|draft)$/i.test(text)) return 'draft'
  if (text && !/^scheduled$/i.test(text)) return row.flag('status', 0) ? 'active' : 'draft'
  row.warn(t('The file does not say that the product is visible, so it was taken as a draft.'))
  return 'draft'
}

function readNeedsShipping(row: SquarespaceRow): Flag | undefined {
  const kind = row.text('kind')
  if (!kind) return undefined
  if (/^physical/i.test(kind)) return 1
  if (/^gift.?card/i.test(kind)) {
    row.warn(t('A gift card was taken as an ordinary product: the shop issues no gift codes.'))
  }
  else if (/^(?:digital|download)/i.test(kind)) {
    row.warn(t('The shop does not deliver downloads. Send the file to each buyer yourself.'))
  }
  else if (!/^service/i.test(kind)) {
    row.warn(t('The product type {type} is unknown, and was left out.', { type: quoted(kind) }))
    return undefined
  }
  return 0
}

/** Without duplicates, since every row may list the same ones. */
function readImages(rows: SquarespaceRow[]): ImageDraft[] {
  const sources = new Set<string>()
  for (const row of rows) {
    // Past this limit the file is refused anyway.
    if (sources.size > MAX_FILE_IMAGES) break
    // A file's name may have a space in it, but not after its ending.
    const lines = (row.text('image') ?? '').replace(/(\.(?:jpe?g|png|gif|webp|avif))\s+/gi, '$1\n')
    for (const source of splitImages(lines)) sources.add(source)
  }
  return [...sources].map(source => ({ source, alt: undefined }))
}

/** One product from its rows. `lead` is the one with its title, and `numbers` are those of the option columns. */
export function readProduct(
  slug: string,
  lead: SquarespaceRow,
  all: SquarespaceRow[],
  numbers: number[],
  findings: Findings,
): ProductDraft {
  lead.checkVariantRows(all.length)
  const rows = all.filter(row => findings.attempt(() => row.check()))
  const rowWith = (field: SquarespaceField): SquarespaceRow => [lead, ...rows].find(row => row.text(field)) ?? lead
  const [title, categories] = [lead.line('title') || undefined, rowWith('category').line('category')]
  const ships = readNeedsShipping(rowWith('kind'))

  const described = rows.filter(row => describesVariant(row, numbers))
  const variantRows = described.length ? described : [lead]
  const [first = lead] = variantRows
  // Without a title or an address, the row is a single variant that is found by its SKU.
  const optionNames = numbers.length && (slug || title) ? readOptionNames(first, variantRows, numbers) : undefined
  const variants = variantRows.flatMap(row => findings.attempt(() =>
    readVariant(row, optionNames && readOptionValues(row, first, optionNames, numbers), ships)) ?? [])

  return {
    row: lead.number,
    slug,
    knownBy: slug ? undefined : 'title',
    fields: {
      title,
      description_html: readDescription(rowWith('description'), ['description'], sanitizeExportedHtml),
      tags: readTags(rowWith('tags').line('tags')),
      status: readStatus(rowWith('status')),
    },
    staysArchived: true,
    optionNames,
    categories: categories === undefined ? undefined : splitCategories(categories),
    fallbackCategory: undefined,
    images: lead.text('image') === undefined ? undefined : readImages(rows),
    variants,
    incomplete: rows.length < all.length || variants.length < variantRows.length,
  }
}
