import { createHash } from 'node:crypto'
import { expect, it } from 'vitest'
import { readSettings } from '../../server/settings'
import { blockedScriptHosts, pagePolicy } from '../../server/utils/content-policy'

const htmlWith = parts => ({ head: [], bodyPrepend: [], body: [], bodyAppend: [], ...parts })
const hashOf = text => `'sha256-${createHash('sha256').update(text).digest('base64')}'`

it('allows the inline scripts of the head by their hashes, but no script in the body and no data', () => {
  const policy = pagePolicy(htmlWith({
    head: ['<script>count(\n1)</script><script type="application/ld+json">{}</script>'],
    body: ['<script>steal()</script>'],
    bodyAppend: ['<script type="application/json" id="data">[]</script><script>start()</script>'],
  }), ['https://stats.example'])
  expect(policy).toContain(`script-src 'self' https://stats.example ${hashOf('count(\n1)')} ${hashOf('start()')};`)
  expect(policy).toContain(`default-src 'self' https://stats.example;`)
})

it('names the hosts of scripts that the policy would block', () => {
  const sources = ['/own.js', 'https://a.example/a.js', 'https://x.b.example/b.js', '//c.example', 'http://a.example/d']
  const html = htmlWith({ head: sources.map(source => `<script src="${source}" async></script>`) })
  expect(blockedScriptHosts(html, ['https://a.example', 'https://*.b.example']))
    .toEqual(['https://c.example', 'http://a.example'])
})

it('takes hosts from runtimeConfig, unless the environment names some', () => {
  const config = { thirdPartyHosts: 'https://a.example', pageCache: false }
  expect(readSettings({ THIRD_PARTY_HOSTS: '' }, config))
    .toMatchObject({ thirdPartyHosts: ['https://a.example'], pageCache: false })
  expect(readSettings({ THIRD_PARTY_HOSTS: 'https://B.example/, wss://*.c.example:8443', PAGE_CACHE: 'true' }, config))
    .toMatchObject({ thirdPartyHosts: ['https://b.example', 'wss://*.c.example:8443'], pageCache: true })
})

it.each(['*', 'stats.example', `'unsafe-eval'`, 'https://a.example/path', 'https://a.example,'.repeat(21)])(
  'refuses %s as third-party hosts',
  hosts => expect(() => readSettings({ THIRD_PARTY_HOSTS: hosts })).toThrow(/^THIRD_PARTY_HOSTS must /),
)
