import { parseList } from '../../db/json'
import { t } from '../../language'
import { sourceBehind } from '../media/sources'
import type { Category, CategoryTree } from './categories'
import type { ImageDraft, ProductDraft } from './drafts'
import { overlay } from './overlay'
import { planVariants } from './plan-variants'
import { requireSavable } from './product-limits'
import { BadRow, type Findings } from './report'
import type { CountChange } from './stock-comparison'
import type { ImageRecord, ProductRecord, StoredProduct, VariantRecord } from './stored'

/** What an import will do to one product. */
export interface ProductPlan {
  slug: string
  outcome: 'created' | 'updated' | 'unchanged'
  variantsTaken: number
  record: ProductRecord
  /** Undefined if the categories do not change. */
  categories: Category[] | undefined
  changedImages: ImageRecord[]
  droppedImageIds: number[]
  changedVariants: VariantRecord[]
  /** Where the file's stock differs from the shop's, whether or not it is taken. */
  counts: CountChange[]
}

const NEW_PRODUCT: StoredProduct = {
  record: {
    title: '',
    description_html: '',
    brand: '',
    type: '',
    tags: '[]',
    option_names: '[]',
    seo_title: '',
    seo_description: '',
    status: 'active',
    tax_class: '',
    maker: '',
    safety: '',
  },
  categorySlugs: [],
  images: [],
  variants: [],
}

function planCategories(draft: ProductDraft, stored: string[], tree: CategoryTree): Category[] | undefined {
  const paths = draft.categories ?? (draft.fallbackCategory && !stored.length ? [[draft.fallbackCategory]] : undefined)
  const wanted = paths && tree.along(paths, draft.row)
  const same = wanted?.length === stored.length && wanted.every(category => stored.includes(category.slug))
  return same ? undefined : wanted
}

function planImages(draft: ProductDraft, stored: ImageRecord[], variants: VariantRecord[]): ImageRecord[] {
  const before = new Map(stored.map(image => [image.source, image]))
  const wanted: ImageDraft[] = [
    ...(draft.images && !draft.incomplete ? [] : stored),
    ...draft.images ?? [],
    // A variant's image belongs to the gallery even where no row lists it.
    ...variants.flatMap(({ image }) => image ? [{ source: image, alt: undefined }] : []),
  ]
  const after = new Map<string, ImageRecord>()
  for (const { source, alt } of wanted) {
    if (after.has(source)) continue
    const position = after.size
    after.set(source, overlay(before.get(source) ?? { source, alt: '', position }, { alt, position }))
  }
  return [...after.values()]
}

/** Puts the options in the stored order, so that a file with reordered columns matches the same variants. */
function inStoredOrder(draft: ProductDraft, storedNames: string[]): ProductDraft {
  const places = storedNames.map(name => draft.optionNames?.indexOf(name) ?? -1)
  if (places.length !== draft.optionNames?.length || places.includes(-1)) return draft
  const variants = draft.variants.map(({ optionValues: values, ...variant }) =>
    ({ ...variant, optionValues: values && places.flatMap(place => values[place] ?? []) }))
  return { ...draft, optionNames: storedNames, variants }
}

/** An export writes the shop's own pictures as URLs. This maps those URLs back to the stored images. */
function withStoredSources(draft: ProductDraft, stored: ImageRecord[]): ProductDraft {
  if (!stored.length) return draft
  const sources = stored.map(image => image.source)
  return {
    ...draft,
    images: draft.images?.map(image => ({ ...image, source: sourceBehind(image.source, sources) })),
    variants: draft.variants.map(({ fields, ...variant }) =>
      ({ ...variant, fields: { ...fields, image: fields.image && sourceBehind(fields.image, sources) } })),
  }
}

function planRecord(draft: ProductDraft, stored: ProductRecord): ProductRecord {
  const record = overlay(stored, {
    ...draft.fields,
    status: draft.staysArchived && stored.status === 'archived' ? undefined : draft.fields.status,
    option_names: draft.optionNames && JSON.stringify(draft.optionNames),
  })
  if (draft.optionNames && new Set(draft.optionNames).size < draft.optionNames.length) {
    throw new BadRow(t('Two options have the same name. Rename one.'), draft.row)
  }
  if (record.title) return record
  throw new BadRow(t('The shop has no product with this handle, and a new one needs a title.'), draft.row, 'Title')
}

/** Compares a draft with the stored product, and writes nothing. Undefined if bad rows left no variant to sell. */
export function planProduct(
  given: ProductDraft,
  stored: StoredProduct | undefined,
  tree: CategoryTree,
  keepStock: boolean,
  findings: Findings,
): ProductPlan | undefined {
  const before = stored ?? NEW_PRODUCT
  const draft = inStoredOrder(withStoredSources(given, before.images), parseList(before.record.option_names))
  const record = planRecord(draft, before.record)
  if (draft.incomplete && !draft.variants.length) return undefined

  const variants = planVariants(draft, before.variants, keepStock, findings)
  if (!variants.live.length) return undefined
  const optionCount = parseList(record.option_names).length
  if (variants.live.some(variant => parseList(variant.option_values).length !== optionCount)) {
    const message = t('The variants do not match the product\'s options. Give every option a name and a value.')
    throw new BadRow(message, draft.row)
  }

  const categories = planCategories(draft, before.categorySlugs, tree)
  const images = planImages(draft, before.images, variants.live)
  const storedImages = new Set(before.images)
  const keptIds = new Set(images.map(image => image.id))
  const changedImages = images.filter(image => !storedImages.has(image))
  const droppedImageIds = before.images.flatMap(({ id }) => id === undefined || keptIds.has(id) ? [] : [id])
  const changed = record !== before.record || categories
    || [changedImages, droppedImageIds, variants.changed].some(list => list.length)
  const categorySlugs = categories?.map(category => category.slug) ?? before.categorySlugs
  if (changed) requireSavable({ record, categorySlugs, images, variants: variants.live }, before, draft.row)

  return {
    slug: draft.slug,
    outcome: stored ? (changed ? 'updated' : 'unchanged') : 'created',
    variantsTaken: variants.taken,
    record,
    categories,
    changedImages,
    droppedImageIds,
    changedVariants: variants.changed,
    counts: variants.counts,
  }
}
