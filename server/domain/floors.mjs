/**
 * The areas of the domain, one floor to a line. An area may import only areas on lines below its own, and ESLint checks
 * that. Code that needs several areas belongs above them all, as `checkout` is above `cart`, `orders` and `payments`.
 */
export const FLOORS = [
  ['checkout', 'customers', 'fulfilment', 'payment-providers'],
  ['export', 'notifications', 'payments'],
  ['orders', 'shop', 'wishlist'],
  ['cart', 'import'],
  ['backup', 'listing', 'media', 'redirects', 'settings'],
  ['accounts', 'catalog', 'discounts'],
  ['mail', 'pricing', 'search'],
  ['translations'],
]
