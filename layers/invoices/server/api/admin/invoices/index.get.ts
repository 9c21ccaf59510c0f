import { useDb } from '#server/utils/shop'
import { readFilter } from '#layers/admin/server/utils/admin'
import { listDocuments } from '#layers/invoices/server/domain/books'

export default defineEventHandler(event => listDocuments(useDb(), readFilter(event)))
