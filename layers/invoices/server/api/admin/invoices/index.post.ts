import { defineRoute } from '#server/define-route'
import { useDb } from '#server/utils/shop'
import { replyWithOrder } from '#layers/admin/server/utils/orders'
import { issueLate } from '#layers/invoices/server/domain/issue'
import { LateInvoice } from '#layers/invoices/shared/schemas'

export default defineRoute({ body: LateInvoice }, async (_event, readBody) => {
  return replyWithOrder(await issueLate(useDb(), (await readBody()).orderNumber))
})
