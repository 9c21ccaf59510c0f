export default defineAppConfig({
  places: {
    besidePrice: ['ReviewsAverage'],
    belowProduct: ['ReviewsOfProduct'],
    belowOrder: ['ReviewsOfOrder'],
  },
  adminScreens: [{ section: 'Sell', label: 'Reviews', to: '/admin/reviews' }],
})
