import { isIPv6 } from 'node:net'
import type { H3Event } from 'h3'
import { useSettings } from './shop'
import { visitOf } from './visit'

/** One subscriber has a whole /64 of IPv6, so its addresses count as one. */
function networkOf(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)/, '').replace(/^([\d.]+):\d+$/, '$1').replace(/%.*/, '')
  if (!isIPv6(plain)) return plain
  const normalised = new URL(`http://[${plain}]`).hostname.slice(1, -1)
  const [head = [], tail = []] = normalised.split('::').map(part => part.split(':'))
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail].slice(0, 4).join(':')
}

/**
 * Each proxy appends the address that it saw. h3's `getRequestIP` takes the first address, which the client can forge,
 * so this counts back over the trusted proxies.
 */
export function clientAddress(event: H3Event): string {
  const { outer } = visitOf(event)
  const forwarded = getHeader(outer, 'x-forwarded-for')?.split(',').map(address => address.trim()) ?? []
  const hops = [...forwarded, outer.node.req.socket.remoteAddress ?? '']
  return networkOf(hops[Math.max(0, hops.length - 1 - useSettings().trustedProxies)] ?? '')
}

export function isHttps(event: H3Event): boolean {
  const { siteUrl, trustedProxies } = useSettings()
  if (siteUrl.startsWith('https:')) return true
  return getRequestProtocol(visitOf(event).outer, { xForwardedProto: trustedProxies > 0 }) === 'https'
}
