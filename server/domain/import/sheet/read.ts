import { msg } from '#shared/messages'
import { groupBy } from '../../../db/batches'
import type { ProductStatus } from '../../../db/tables'
import { sanitizeDescription } from '../../catalog/description'
import { splitPaths } from '../cells'
import type { ProductDraft } from '../drafts'
import { readDescription, readHandle, readTags, readTaxClass, skipsAsTotals } from '../fields'
import { MAX_FILE_IMAGES } from '../file-limits'
import type { Format } from '../format'
import type { Findings } from '../report'
import { SHEET_COLUMNS, type SheetField, type SheetRow } from './columns'
import { imagesIn, readVariant } from './variants'

function readStatus(row: SheetRow): ProductStatus | undefined {
  const status = row.text('status')
  if (!status) return undefined
  if (/^(?:archived|discontinued)$/i.test(status)) return 'archived'
  if (/^(?:-1|draft|hidden|inactive|disabled|private|unpublished)$/i.test(status)) return 'draft'
  return /^(?:active|publish(?:ed)?|visible|enabled|live)$/i.test(status) || row.flag('status', 1) ? 'active' : 'draft'
}

function readCategories(row: SheetRow): string[][] | undefined {
  const [text, below] = [row.line('category'), row.line('subcategory')]
  if (text === undefined) {
    const name = below ?? row.line('type')
    return name === undefined ? undefined : [[name].filter(Boolean)]
  }
  // Under the header "Category", a comma is more likely part of a name, as in "Pots, pans and lids".
  const isList = /s$/i.test(row.header('category') ?? '')
  return splitPaths((isList ? text : text.replace(/(?<!\\),/g, '\\,')).replace(/[;|]/g, ','))
    .map(path => below ? [...path, below] : path)
}

function optionFields(row: SheetRow): SheetField[] {
  return row.fields.filter(field => field.startsWith('option'))
}

function hasOptions(row: SheetRow): boolean {
  return optionFields(row).some(field => row.text(field))
}

/** The product's images without duplicates, since every row may list the same ones. */
function imagesOf(rows: SheetRow[]): string[] {
  const sources = new Set<string>()
  for (const row of rows) {
    // Past this limit the file is refused anyway.
    if (sources.size > MAX_FILE_IMAGES) break
    for (const source of imagesIn(row) ?? []) sources.add(source)
  }
  return [...sources]
}

function readProduct(all: SheetRow[], first: SheetRow, findings: Findings): ProductDraft {
  first.checkVariantRows(all.length)
  const rows = all.filter(row => findings.attempt(() => row.check()))
  const leadFor = (field: SheetField): SheetRow => rows.find(row => row.text(field)) ?? first
  const title = leadFor('title').line('title')
  const columns = title || first.text('handle') ? optionFields(first) : []
  const options = columns.length ? columns.filter(field => leadFor(field).text(field)) : undefined
  const variants = rows.flatMap(row => findings.attempt(() => readVariant(row, options)) ?? [])
  const alt = leadFor('imageAlt').text('imageAlt')

  return {
    row: first.number,
    ...first.text('handle') ? { slug: readHandle(first, 'handle', '') } : { slug: '', knownBy: 'title' },
    fields: {
      title: title || undefined,
      description_html: readDescription(
        leadFor('description'),
        ['shortDescription', 'description'],
        sanitizeDescription,
      ),
      brand: leadFor('vendor').line('vendor'),
      type: leadFor('type').line('type'),
      tags: readTags(leadFor('tags').line('tags')?.replace(/[;|]/g, ',')),
      status: readStatus(leadFor('status')),
      tax_class: readTaxClass(leadFor('taxClass'), 'taxClass'),
      maker: leadFor('maker').text('maker'),
      safety: leadFor('safety').text('safety'),
    },
    staysArchived: false,
    optionNames: options?.map(field => first.header(field) ?? ''),
    categories: readCategories(leadFor(first.text('category') === undefined ? 'type' : 'category')),
    fallbackCategory: undefined,
    images: imagesIn(first) && imagesOf(rows).map(source => ({ source, alt })),
    variants,
    incomplete: variants.length < all.length,
  }
}

/** Rows with one title are one product, unless only their SKUs tell them apart. */
function productKey(row: SheetRow): string {
  const [handle, title] = [row.text('handle'), row.line('title')]
  if (handle) return `handle ${readHandle(row, 'handle', '')}`
  const sku = title && hasOptions(row) ? null : row.code('sku') || (title ? '' : row.number)
  return JSON.stringify([title?.toLowerCase(), sku])
}

function* readSheet(all: SheetRow[], findings: Findings): Generator<ProductDraft> {
  let above: string | undefined
  const products = groupBy(all, (row) => {
    const previous = above
    above = undefined
    return findings.attempt(() => {
      if (skipsAsTotals(row, row.text('title') || row.text('sku'))) return undefined
      if (!hasOptions(row)) return productKey(row)
      // A title is often written once, or merged across the rows of its sizes.
      above = row.text('title') || row.text('handle') ? productKey(row) : previous
      return above ?? productKey(row)
    })
  })
  products.delete(undefined)
  for (const rows of products.values()) {
    yield* findings.attempt(() => rows[0] && [readProduct(rows, rows[0].check(), findings)]) ?? []
  }
}

export const SHEET: Format<SheetField> = {
  ...SHEET_COLUMNS,
  name: msg('Plain sheet'),
  unused: /^(?:id|#|no\.?)$/i,
  read: readSheet,
}
