import { findStockRows } from '../../../domain/stock'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(event => findStockRows(useDb(), String(getQuery(event).ids).match(/\d{1,15}/g)?.map(Number) ?? []))
