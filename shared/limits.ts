export const PAGE_SIZE = 24
export const MAX_PAGE = 10_000
export const MAX_QUANTITY = 9_999
export const MAX_CART_LINES = 200
export const MAX_WISHES = 200
export const MAX_ADDRESSES = 20
/** In minor units. The fullest cart at this price still sums to a safe integer. */
export const MAX_PRICE = 4_000_000_000
/** Shoppers see the count from here down. Larger counts stay the merchant's secret. */
export const LOW_STOCK = 5
export const MAX_BODY_BYTES = 256 * 1024
export const MAX_NESTING = 16
/** Of the HTML in a description or a page. Browsers stop nesting at about this depth too. */
export const MAX_TAG_DEPTH = 500
