import { t } from '../../../language'
import { readSaleTime } from '../dates'
import type { VariantFields } from '../drafts'
import { NO_DATED_SALE, pricesOf } from '../fields'
import type { WooRow } from './columns'

export function readPrices(row: WooRow): Partial<VariantFields> {
  // A shop that enters prices without tax has many such as 8.403361.
  const [regular, sale] = [row.roundedMoney('price'), row.roundedMoney('salePrice')]
  if (sale === undefined) return pricesOf(regular, sale)
  const [startsAt = null, endsAt = null]
    = sale === null ? [] : [readSaleTime(row, 'saleStarts'), readSaleTime(row, 'saleEnds')]
  if (startsAt === null && endsAt === null) return { ...pricesOf(regular, sale), ...NO_DATED_SALE }

  if (endsAt !== null && endsAt <= Math.max(Date.now(), startsAt ?? 0)) {
    row.warn(t('The sale is over, or ends before it begins, so the regular price was taken.'))
    return { ...pricesOf(regular, null), ...NO_DATED_SALE }
  }
  return { ...pricesOf(regular, null), sale_price: sale, sale_starts_at: startsAt, sale_ends_at: endsAt }
}
