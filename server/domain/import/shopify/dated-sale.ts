import { t } from '../../../language'
import { endsAfterStart } from '../../pricing/sales'
import type { VariantFields } from '../drafts'
import { readExactTime } from '../exact-time'
import { quoted } from '../report'
import type { ShopifyRow } from './columns'

function readTime(row: ShopifyRow, field: 'saleStarts' | 'saleEnds'): number | null | undefined {
  const text = row.text(field)
  if (!text) return text === undefined ? undefined : null
  const time = readExactTime(text)
  if (time !== undefined) return time
  const value = quoted(text)
  throw row.bad(field, t('{value} is not a time with its zone. Write it as 2030-01-31T00:00:00Z.', { value }))
}

export function readDatedSale(row: ShopifyRow): Partial<VariantFields> {
  const [startsAt, endsAt] = [readTime(row, 'saleStarts'), readTime(row, 'saleEnds')]
  if (!endsAfterStart(startsAt, endsAt)) throw row.bad('saleEnds', t('End the sale after it starts.'))
  return { sale_price: row.money('salePrice'), sale_starts_at: startsAt, sale_ends_at: endsAt }
}
