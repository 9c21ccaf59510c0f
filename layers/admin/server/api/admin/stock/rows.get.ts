import { useDb } from '#server/utils/shop'
import { findStockRows } from '#layers/admin/server/domain/stock'

export default defineEventHandler((event) => {
  const ids = String(getQuery(event).ids).match(/\d{1,15}/g)?.map(Number) ?? []
  return findStockRows(useDb(), ids)
})
