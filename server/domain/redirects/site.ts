import type { PageLanguage } from '#shared/languages'
import type { PageLink } from '#shared/types/shop'

export type LegalPages = Record<'terms' | 'returns' | 'privacy', PageLink | null>

/** What only the running server knows, when it follows redirects for a visitor. */
export interface Site {
  /** Such as `https://shop.example`. */
  origin: string
  language: PageLanguage
  /** Whether a page, route or file answers at this address, be it the shop's or a fork's. */
  answers: (address: string) => Promise<boolean>
  legalPages: () => Promise<LegalPages>
}
