import { msg } from '#shared/messages'
import { parseList } from '../../db/json'
import { t } from '../../language'
import type { Columns } from './columns'
import type { ProductDraft } from './drafts'
import { formatCount, UnreadableFile } from './report'

// These limit the time and memory of one import. Even a small file can need a lot of both.

export const MAX_ROWS = 500_000
export const MAX_COLUMNS = 2000
/** Rows times columns, blank or not. */
export const MAX_CELLS = 50_000_000
export const MAX_CELL_LENGTH = 10_000_000
/** For a cell that lists images, categories or an attribute's values. */
export const MAX_LIST_LENGTH = 1_000_000
export const MAX_HEADER_LENGTH = 500
export const MAX_FILE_VARIANTS = 200_000
export const MAX_FILE_IMAGES = 1_000_000
export const MAX_FILE_TAGS = 2_000_000
/** Each name on each product's paths counts. */
export const MAX_FILE_CATEGORY_NAMES = 2_000_000
export const MAX_NEW_CATEGORIES = 20_000
export const MAX_CATEGORY_DEPTH = 20

/** What a workbook's sheets, texts and styles unpack to. Its pictures are never unpacked. */
export const MAX_UNPACKED_MB = 128
/** A workbook stores a repeated text once. Here it counts each time, as it would in a CSV file. */
export const MAX_WORKBOOK_CHARACTERS = 128_000_000
/** Rows times columns, on all sheets together. */
export const MAX_WORKBOOK_CELLS = 10_000_000
export const MAX_SHEETS = 50
/** The files in a workbook's zip archive. */
export const MAX_WORKBOOK_PARTS = 20_000
export const MAX_WORKBOOK_TEXTS = 2_000_000

const LIMITS = {
  rows: { max: MAX_ROWS, message: msg('A file can have up to {max} rows.') },
  cells: { max: MAX_CELLS, message: msg('A file can have up to {max} cells.') },
  variants: { max: MAX_FILE_VARIANTS, message: msg('A file can have up to {max} variants.') },
  images: { max: MAX_FILE_IMAGES, message: msg('A file can have up to {max} images.') },
  tags: { max: MAX_FILE_TAGS, message: msg('A file can have up to {max} tags.') },
  categoryNames: { max: MAX_FILE_CATEGORY_NAMES, message: msg('A file can have up to {max} mentions of a category.') },
  newCategories: { max: MAX_NEW_CATEGORIES, message: msg('A file can have up to {max} new categories.') },
  megabytes: { max: MAX_UNPACKED_MB, message: msg('A workbook can unpack to up to {max} MB.') },
  characters: { max: MAX_WORKBOOK_CHARACTERS, message: msg('A workbook\'s cells can have up to {max} characters.') },
  workbookCells: { max: MAX_WORKBOOK_CELLS, message: msg('A workbook can have up to {max} cells, on all its sheets.') },
  sheets: { max: MAX_SHEETS, message: msg('A workbook can have up to {max} sheets.') },
  parts: { max: MAX_WORKBOOK_PARTS, message: msg('A workbook can have up to {max} pictures and other parts.') },
  texts: { max: MAX_WORKBOOK_TEXTS, message: msg('A workbook can have up to {max} different texts.') },
}

export function tooMany(things: keyof typeof LIMITS): UnreadableFile {
  const { max, message } = LIMITS[things]
  return new UnreadableFile(`${t(message, { max: formatCount(max) })} ${t('Split this one, and import each part.')}`)
}

export function tooManyColumns(): UnreadableFile {
  return new UnreadableFile(t('A file can have up to {max} columns. Remove those that the shop does not need.',
    { max: formatCount(MAX_COLUMNS) }))
}

export function cellTooLong(row: number): UnreadableFile {
  return new UnreadableFile(t('A cell can have up to {max} characters. Shorten the one in row {row}.',
    { max: formatCount(MAX_CELL_LENGTH), row }))
}

/** A quick early check of the variant limit: in every format, a row with a price is a variant. */
export function checkPricedRows(rows: { cells: string[] }[], columns: Columns<string>): void {
  const price = columns.get('price') ?? columns.get('regularPrice')
  if (price && rows.filter(row => row.cells[price.index]).length > MAX_FILE_VARIANTS) {
    throw tooMany('variants')
  }
}

/** Collects a file's products, and stops reading at the first that passes a limit. */
export function withinFileLimits(products: Iterable<ProductDraft>): ProductDraft[] {
  const drafts: ProductDraft[] = []
  let [variants, images, tags, names] = [0, 0, 0, 0]
  for (const draft of products) {
    variants += draft.variants.length
    images += draft.images?.length ?? 0
    tags += parseList(draft.fields.tags ?? '[]').length
    for (const path of draft.categories ?? []) names += path.length
    if (variants > MAX_FILE_VARIANTS) throw tooMany('variants')
    if (images > MAX_FILE_IMAGES) throw tooMany('images')
    if (tags > MAX_FILE_TAGS) throw tooMany('tags')
    if (names > MAX_FILE_CATEGORY_NAMES) throw tooMany('categoryNames')
    drafts.push(draft)
  }
  return drafts
}
