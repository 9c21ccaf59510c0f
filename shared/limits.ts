export const PAGE_SIZE = 24
export const MAX_PAGE = 10_000
export const MAX_QUANTITY = 9_999
export const MAX_CART_LINES = 200
export const MAX_WISHES = 200
export const MAX_ADDRESSES = 20
/** In minor units. The fullest cart at this price still sums to a safe integer. */
export const MAX_PRICE = 4_000_000_000
/** Shoppers see the stock count only at this number or below. */
export const LOW_STOCK = 5
export const MAX_BODY_BYTES = 256 * 1024
export const MAX_NESTING = 16
/** How deeply the HTML of a description or a page can nest. Browsers stop at about this depth too. */
export const MAX_TAG_DEPTH = 500

/** The most products in one request to `/api/product-batch`: a tablet's screen of cards. */
export const MAX_BATCH = 12
