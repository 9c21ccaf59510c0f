import { DAY_MS } from '#shared/days'
import { percentOf } from './rounding'

/** How far back a prior price looks, by the EU's Price Indication Directive, Article 6a. */
export const LOOK_BACK_MS = 30 * DAY_MS

/** From its start up to, but not including, its end. Null is open. */
export interface Period {
  startsAt: number | null
  endsAt: number | null
}

/** A sale as it applies to one variant: a percentage off, or a price of its own. */
export type Reduction = Period & { saleId: number } & ({ percent: number } | { price: number })

export interface SalePrice {
  price: number
  saleId: number
}

export function endsAfterStart(startsAt: number | null | undefined, endsAt: number | null | undefined): boolean {
  return (startsAt ?? -Infinity) < (endsAt ?? Infinity)
}

function isRunning({ startsAt, endsAt }: Period, now: number): boolean {
  return (startsAt ?? now) <= now && now < (endsAt ?? Infinity)
}

/** The lowest price that a running sale gives, or null if none lowers it. Sales do not add up. */
export function salePriceAt(now: number, regular: number, reductions: Reduction[]): SalePrice | null {
  let best: SalePrice | null = null
  for (const reduction of reductions.filter(each => isRunning(each, now))) {
    // The amount off is what is rounded, as for a discount code.
    const price = 'price' in reduction ? reduction.price : regular - percentOf(regular, reduction.percent)
    if (price < (best?.price ?? regular)) best = { price, saleId: reduction.saleId }
  }
  return best
}

/** When one of these next begins or ends. */
export function nextChangeAfter(now: number, periods: Period[]): number | null {
  const later = periods.flatMap(({ startsAt, endsAt }) => [startsAt ?? now, endsAt ?? now]).filter(time => time > now)
  return later.length ? Math.min(...later) : null
}
