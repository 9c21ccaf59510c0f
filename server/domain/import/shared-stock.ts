import { t } from '../../language'
import type { VariantDraft } from './drafts'
import type { Row } from './row'

/** The shop counts stock per variant, so stock that several variants shared is divided among those for sale. */
export function divideStock<Field extends string>(row: Row<Field>, count: number, variants: VariantDraft[]): void {
  if (variants.length > 1) row.warn(t('Stock that several variants shared was divided among them. Check their counts.'))
  const priced = variants.filter(({ fields }) => fields.price !== null)
  const sharing = priced.length ? priced : variants
  for (const { fields } of variants) fields.stock = 0
  for (const [index, { fields }] of sharing.entries()) {
    fields.stock = Math.floor((count + sharing.length - 1 - index) / sharing.length)
  }
}
