import type { MayFallBack, Page } from '#shared/types/catalog'

export const STATUSES = ['pending', 'approved', 'hidden'] as const
export type ReviewStatus = (typeof STATUSES)[number]

/** What anyone can read, once the merchant has approved it. */
export interface Review {
  id: number
  rating: number
  text: string
  /** A first name and an initial, or "A customer" once the account is deleted. */
  name: string
  writtenAt: string
  reply: string | null
  /** One of the sample shop's, which nobody wrote as a buyer. */
  sample: boolean
}

export interface ProductReviews extends Page<Review> {
  /** Of all approved reviews, not only this page's. Null without any. */
  average: number | null
  /** How many gave each rating, from 5 stars down to 1. */
  spread: { rating: number, count: number }[]
}

export interface ProductName extends MayFallBack {
  slug: string
  title: string
}

/** For its writer and for the merchant. */
export interface FullReview extends Review {
  status: ReviewStatus
  product: ProductName
  orderNumber: number | null
}

export interface OrderReviews {
  /** The name that a review of this order is shown with. */
  name: string
  written: FullReview[]
  /** The products that can still be reviewed. */
  open: ProductName[]
}
