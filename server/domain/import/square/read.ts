import { MAX_SLUG_LENGTH } from '#shared/product-limits'
import { groupBy } from '../../../db/batches'
import { t } from '../../../language'
import type { ProductDraft } from '../drafts'
import type { OwnFormat } from '../format'
import type { Findings } from '../report'
import { safeSlug } from '../slug'
import {
  isSquareHeader, LEFT_OUT_COLUMN, saysYes, SQUARE_COLUMNS, type SquareField, type SquareRow, UNUSED_COLUMN,
} from './columns'
import { splitItems } from './items'
import { layoutOf } from './layout'
import { readProduct } from './products'

/** The slug in an item's permalink, if it has one. It may be a whole address, such as `/product/plum-jam/12`. */
function slugIn(rows: SquareRow[]): string {
  const permalink = rows.find(row => row.text('handle'))?.text('handle') ?? ''
  const parts = permalink.split(/[?#]/, 1)[0]?.split('/').filter(Boolean) ?? []
  const slug = safeSlug(parts[parts.indexOf('product') + 1 || parts.length - 1] ?? parts.at(-1) ?? '')
  return slug.length > MAX_SLUG_LENGTH ? '' : slug
}

function* readSquare(all: SquareRow[], findings: Findings): Generator<ProductDraft> {
  if (!all[0]) return
  const layout = layoutOf(all[0])
  if (layout.taxes.some(field => all.some(row => saysYes(row, field)))) {
    findings.warn(t('Square’s tax rates were left out. Set the shop’s own in its settings.'))
  }
  const slugs = new Set<string>()
  for (const [name, named] of groupBy(all, row => row.line('title'))) {
    const valid = named.filter(row => findings.attempt(() => {
      row.check()
      if (!name) throw row.bad('title', t('The row needs a title, to say which product it is.'))
      return row
    }))
    for (const [first, ...others] of splitItems(valid, layout)) {
      const draft = first
        && findings.attempt(() => readProduct([first, ...others], layout, valid.length < named.length, findings))
      if (!draft) continue
      const slug = slugIn([first, ...others])
      // Square's addresses end in a number, so two items can have one permalink.
      if (slugs.has(slug)) first.warn(t('Another item has this permalink, so the address was made from the title.'))
      yield slug && !slugs.has(slug) ? { ...draft, slug, knownBy: undefined } : draft
      if (slug) slugs.add(slug)
    }
  }
}

export const SQUARE: OwnFormat<SquareField> = {
  ...SQUARE_COLUMNS,
  name: 'Square',
  unused: UNUSED_COLUMN,
  leftOut: LEFT_OUT_COLUMN,
  recognises: isSquareHeader,
  read: readSquare,
}
