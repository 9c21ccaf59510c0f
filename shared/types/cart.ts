import type { MayFallBack, Picture } from './catalog'
import type { LeftOutItem } from './left-out'
import type { AppliedCode } from './quote'

/** Why a line cannot be bought as it stands. `short` means that fewer are left than it asks for. */
export type LineProblem = 'removed' | 'sold_out' | 'short'

export interface CartLine extends MayFallBack {
  variantId: number
  slug: string
  title: string
  /** The option values, such as `Moss / Large`. */
  variantTitle: string
  picture: Picture | null
  quantity: number
  unitPrice: number
  /** Zero for a line that is removed or sold out, since checkout leaves it behind. */
  total: number
  problem: LineProblem | null
  notice: string | null
}

export interface FreeShipping {
  /** What the goods must come to, after any discount. */
  from: number
  left: number
  /** The country that this holds for. Blank if the shop has no rule by country. */
  country: string
}

export interface Cart {
  lines: CartLine[]
  subtotal: number
  discount: number
  code: AppliedCode | null
  /** Left out if spending more would not make shipping free. */
  freeShipping?: FreeShipping
  /** Items that did not fit when carts were merged at sign-in, or when a cancelled payment returned its lines. */
  leftOut?: LeftOutItem[]
}
