import type { ProductDraft } from '../drafts'
import type { OwnFormat } from '../format'
import type { Findings } from '../report'
import { readSlug, slugsForClashes } from './addresses'
import {
  isSquarespaceHeader, LEFT_OUT_COLUMN, SQUARESPACE_COLUMNS, type SquarespaceField, type SquarespaceRow, UNUSED_COLUMN,
} from './columns'
import { groupByProduct } from './groups'
import { optionNumbers } from './options'
import { readProduct } from './products'

function* readSquarespace(all: SquarespaceRow[], findings: Findings): Generator<ProductDraft> {
  const numbers = all[0] ? optionNumbers(all[0]) : []
  const products = groupByProduct(all, numbers, findings).flatMap(({ rows }) => {
    const lead = rows.find(row => row.text('title')) ?? rows[0]
    const slug = findings.attempt(() => readSlug(rows.find(row => row.text('handle')) ?? lead))
    return slug === undefined ? [] : { slug, lead, rows }
  })
  const changedSlugs = slugsForClashes(products)
  for (const { slug, lead, rows } of products) {
    yield* findings.attempt(() =>
      [readProduct(changedSlugs.get(lead) ?? slug, lead.check(), rows, numbers, findings)]) ?? []
  }
}

export const SQUARESPACE: OwnFormat<SquarespaceField> = {
  ...SQUARESPACE_COLUMNS,
  name: 'Squarespace',
  unused: UNUSED_COLUMN,
  leftOut: LEFT_OUT_COLUMN,
  recognises: isSquarespaceHeader,
  read: readSquarespace,
}
