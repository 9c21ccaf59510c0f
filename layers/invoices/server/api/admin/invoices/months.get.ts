import { useDb } from '#server/utils/shop'
import { listMonths } from '#layers/invoices/server/domain/books'

export default defineEventHandler(async () => ({ items: await listMonths(useDb()) }))
