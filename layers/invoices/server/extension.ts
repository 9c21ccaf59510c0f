import { link } from '#server/domain/mail/layout'
import { readSetting, writeSetting } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import { defineShopExtension } from '#server/shop-extensions'
import { documentName } from '#shared/order-history'
import { invoicesSchema } from './db/schema'
import { issueCreditNote, issueInvoice } from './domain/issue'
import { documentsOf, pathInOrder, toOrderDocument } from './domain/read'

const SAMPLE_SELLER = { name: 'The sample shop', address: '1 Sample Street\nSampletown', taxId: 'SAMPLE-0000' }

export default defineShopExtension({
  schema: invoicesSchema,
  orderPaid: issueInvoice,
  orderRefunded: issueCreditNote,

  async orderDocuments(db, orderNumber, orderPath) {
    return (await documentsOf(db, orderNumber)).map(document => toOrderDocument(document, orderPath))
  },

  async orderMail(db, { kind, order, refundId, linkTo }) {
    if (!order.documents.length) return []
    const document = (await documentsOf(db, order.number))
      .find(({ refund_id }) => kind === 'refunded' ? refund_id === refundId : refund_id === null)
    return document ? [link(documentName(document, t), linkTo(pathInOrder(document)))] : []
  },

  async addSamples(trx) {
    const settings = await readSetting(trx, 'orders')
    if (!settings.seller.name) await writeSetting(trx, 'orders', { ...settings, seller: SAMPLE_SELLER })
  },
})
