import type { ProductDraft } from '../drafts'
import type { OwnFormat } from '../format'
import type { Findings } from '../report'
import { readCategories } from './categories'
import {
  isWixHeader, LEFT_OUT_COLUMN, numbersOf, UNUSED_COLUMN, WIX_COLUMNS, type WixField, type WixRow,
} from './columns'
import { readFullDescription } from './description'
import { groupByProduct, type ProductRows } from './group'
import { readImages } from './media'
import { readVariants } from './variants'
import { isVisible } from './visible'

/** The numbers in the file's numbered headers. */
type Numbers = Record<'options' | 'sections', number[]>

function readProduct(rows: ProductRows, numbers: Numbers, findings: Findings): ProductDraft {
  const lead = rows.lead.check()
  const visible = isVisible(lead)
  return {
    row: lead.number,
    // Wix makes a product's address from its name. Its SKUs may be reused, so they must not rename another product.
    slug: '',
    knownBy: 'title',
    fields: {
      title: lead.line('title') || undefined,
      description_html: readFullDescription(lead, numbers.sections),
      brand: lead.line('vendor'),
      status: visible === undefined ? undefined : (visible ? 'active' : 'draft'),
    },
    staysArchived: true,
    ...readCategories(lead),
    images: lead.text('image') === undefined ? undefined : [lead, ...rows.media].flatMap(readImages),
    ...readVariants(rows, numbers.options, findings),
  }
}

function* readWix(rows: WixRow[], findings: Findings): Generator<ProductDraft> {
  if (!rows[0]) return
  const numbers = { options: numbersOf(rows[0], 'option'), sections: numbersOf(rows[0], 'attribute') }
  for (const product of groupByProduct(rows, findings)) {
    yield* findings.attempt(() => [readProduct(product, numbers, findings)]) ?? []
  }
}

export const WIX: OwnFormat<WixField> = {
  ...WIX_COLUMNS,
  name: 'Wix',
  unused: UNUSED_COLUMN,
  leftOut: LEFT_OUT_COLUMN,
  recognises: isWixHeader,
  read: readWix,
}
