import { msg } from '#shared/messages'

export default defineAppConfig({
  places: {
    besidePrice: ['ReviewsAverage'],
    belowProduct: ['ReviewsOfProduct'],
    belowOrder: ['ReviewsOfOrder'],
  },
  adminScreens: [{ section: 'Sell', label: msg('Reviews'), to: '/admin/reviews' }],
})
