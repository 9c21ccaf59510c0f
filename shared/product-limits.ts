// The import and the product form share these limits, so that every imported product can be saved again.
// A product that already has more variants, images or categories may keep them, so saving counts those.

export const MAX_VARIANTS = 2048
export const MAX_IMAGES = 500
export const MAX_CATEGORIES = 500
export const MAX_PRODUCT_BYTES = 4 * 1024 * 1024
export const MAX_DESCRIPTION_LENGTH = 1_000_000
/** For all the tags together, and for the SEO description. */
export const MAX_TEXT_LENGTH = 100_000
export const MAX_LINE_LENGTH = 5000
export const MAX_SLUG_LENGTH = 255
/** Of one variant's option values, as JSON. PostgreSQL cannot index much more. */
export const MAX_VALUES_BYTES = 2400
export const MAX_CATEGORY_NAME_LENGTH = 200
