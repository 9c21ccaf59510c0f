import { t } from '../../../language'
import { endsAfterStart } from '../../pricing/sales'
import { readSaleTime } from '../dates'
import type { VariantFields } from '../drafts'
import type { ShopifyRow } from './columns'

export function readDatedSale(row: ShopifyRow): Partial<VariantFields> {
  const [startsAt, endsAt] = [readSaleTime(row, 'saleStarts'), readSaleTime(row, 'saleEnds')]
  if (!endsAfterStart(startsAt, endsAt)) throw row.bad('saleEnds', t('End the sale after it starts.'))
  return { sale_price: row.money('salePrice'), sale_starts_at: startsAt, sale_ends_at: endsAt }
}
