import type { H3Event } from 'h3'
import { ShopError } from '#shared/errors'
import { t } from '../language'
import { useSettings } from '../utils/shop'

/** CSRF check. Browsers say where a request came from. Other clients do not, but they have no visitor's cookie. */
function isCrossSite(event: H3Event): boolean {
  const site = getHeader(event, 'sec-fetch-site')
  if (site) return site !== 'same-origin' && site !== 'none'
  const origin = getHeader(event, 'origin')
  if (!origin || origin === useSettings().siteUrl) return false
  return !URL.canParse(origin) || new URL(origin).host !== getHeader(event, 'host')
}

export default defineEventHandler((event) => {
  if (event.method === 'GET' || event.method === 'HEAD' || !isCrossSite(event)) return
  throw new ShopError('CROSS_SITE', t('This request came from another site, so it was refused.'))
})
