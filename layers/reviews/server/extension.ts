import { moveRevision } from '#server/domain/catalog/revision'
import { button, section } from '#server/domain/mail/layout'
import { t } from '#server/language'
import { defineShopExtension } from '#server/shop-extensions'
import { reviewsSchema } from './db/schema'
import { findReviews } from './domain/read'
import { addSampleReviews } from './domain/samples'
import { openProducts } from './domain/write'

export default defineShopExtension({
  schema: reviewsSchema,
  addSamples: addSampleReviews,

  async orderMail(db, { kind, order, linkTo }) {
    if (kind !== 'shipped' || !(await openProducts(db, order.number)).length) return []
    return [
      section(t('How is it?'), [t('Once you have tried it, a few words from you would help others choose.')]),
      button(t('Write a review'), linkTo('#reviews')),
    ]
  },

  personalData: async (db, user) => ({ reviews: await findReviews(db, { userId: user.id }) }),

  // The database has deleted the name. This makes cached product pages drop it too.
  accountDeleted: moveRevision,
})
