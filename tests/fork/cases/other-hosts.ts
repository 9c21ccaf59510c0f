import { beforeAll, describe, expect, it } from 'vitest'
import { visitor } from '../../support/client'
import { newPage, open } from '../browser'

const ALL_REQUESTS = ['/event', '/pixel.gif', '/script.js']

export function otherHostCases(shop, { dev, hosts }) {
  describe('a script from another host', () => {
    beforeAll(() => {
      for (const host of Object.values(hosts)) host.requests.length = 0
    })

    it(`is allowed by THIRD_PARTY_HOSTS, in a policy that ${dev ? 'only reports' : 'is enforced'}`, async () => {
      const { headers } = await visitor(shop.url).get('/tracked')
      const policy = headers.get(dev ? 'content-security-policy-report-only' : 'content-security-policy') ?? ''
      const sourcesOf = kind => policy.split(/;\s*/).find(directive => directive.startsWith(kind))?.split(' ')
      for (const kind of ['script-src', 'connect-src', 'img-src']) {
        const sources = sourcesOf(kind) ?? sourcesOf('default-src')
        expect(sources, kind).toEqual(expect.arrayContaining(['https://analytics.example', hosts.analytics.origin]))
      }
      expect(policy).not.toContain(hosts.chat.origin)
      expect(headers.has('content-security-policy')).toBe(!dev)
    })

    it(`runs beside its inline script, and one from an unlisted host ${dev ? 'runs too' : 'does not'}`, async () => {
      const page = await newPage(shop)
      await open(page, '/tracked')
      const requestsTo = host => [...new Set(host.requests)].sort()
      await expect.poll(() => requestsTo(hosts.analytics)).toEqual(ALL_REQUESTS)
      await expect.poll(() => requestsTo(hosts.chat)).toEqual(dev ? ALL_REQUESTS : [])
      expect(await page.evaluate(() => window.analyticsQueue)).toEqual(['page view'])
    })
  })
}
