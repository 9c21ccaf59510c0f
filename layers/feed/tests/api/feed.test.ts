import { once } from 'node:events'
import { get } from 'node:http'
import { setTimeout as pause } from 'node:timers/promises'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { serverForFile } from '../../../../tests/api/harness'
import { visitor } from '../../../../tests/support/client'
import { changeVariant } from '../../../../tests/support/shop'
import { importText } from '../../../../tests/unit/import/files'
import { readFeed } from '../google'

describe('the sample shop', () => {
  const shop = serverForFile({ DEMO: 'true', LANGUAGES: 'en,de' })
  const textAt = async url => (await fetch(url, { headers: { accept: 'text/html' } })).text()

  it.each(['', '/de'])('has at "%s/feed.xml" what each link’s page tells Google', async (prefix) => {
    await changeVariant(shop.db, 1, { sale_price: 100 })
    // The other language's feed shares the queue with this one.
    const [xml] = await Promise.all([prefix, prefix ? '' : '/de'].map(start => textAt(`${shop.url}${start}/feed.xml`)))
    const items = readFeed(xml)
    const offered = await shop.db.selectFrom('variants').select('id').where('offered_price', '>', 0).execute()
    expect(items).toHaveLength(offered.length)

    for (const item of items.filter((_, at) => at % 7 === 0)) {
      expect(item.link).toContain(`${shop.url}${prefix}/products/`)
      const [product] = JSON.parse(/id="product-data"[^>]*>(.*?)<\/script>/s.exec(await textAt(item.link))[1])
      const { name, offers } = product.hasVariant?.find(({ url }) => url === item.link) ?? product
      const [{ price, priceCurrency, availability }] = [offers].flat()
      expect([item.title, item.sale_price ?? item.price, item.availability === 'in_stock'])
        .toEqual([name, `${price} ${priceCurrency}`, availability.endsWith('/InStock')])
      expect(item.description).toContain(product.description.slice(0, 40))
    }
  })

  it.each(['GET', 'HEAD'])('answers %s with XML and no cookie, compressed if that is wanted', async (method) => {
    for (const encoding of ['gzip', 'identity']) {
      const reply = await fetch(`${shop.url}/feed.xml`, { method, headers: { 'accept-encoding': encoding } })
      const headers = ['content-type', 'content-encoding', 'set-cookie'].map(name => reply.headers.get(name))
      expect([reply.status, ...headers, (await reply.text()).endsWith('</rss>\n')])
        .toEqual([200, 'application/xml; charset=utf-8', encoding === 'gzip' ? 'gzip' : null, null, method === 'GET'])
    }
  })
})

describe('a feed that is larger than the network’s buffers', () => {
  const shop = serverForFile({ DEMO: 'false' })
  const LAST = 6000
  beforeAll(async () => {
    const rows = Array.from({ length: LAST }, (_, at) => `Mug ${Math.floor(at / 50)},${at % 50},5`)
    await importText(shop.db, ['Title,Size,Price', ...rows].join('\n'))
    await shop.db.updateTable('products').set({ description_html: `<p>${'陶'.repeat(5000)}</p>` }).execute()
  })

  /** A client that has the headers, and reads nothing yet. */
  async function stalled() {
    const [reply] = await once(get(`${shop.url}/feed.xml`), 'response')
    onTestFinished(() => void reply.destroy())
    return reply
  }

  it('waits for slow clients, and the shop goes on reading and writing', async () => {
    const [reply] = await Promise.all(Array.from({ length: 24 }, stalled))
    // Long enough for a server that does not wait to have read everything.
    await pause(3000)
    expect((await visitor(shop.url).add(1)).status).toBe(200)
    await changeVariant(shop.db, LAST, { price: 123 })
    let end = ''
    for await (const piece of reply) end = (end + piece.toString('latin1')).slice(-1000)
    expect(end).toMatch(/<g:price>1\.23 USD.*<\/rss>\n$/s)
  })

  it('logs no failure when the client leaves', async () => {
    ;(await stalled()).destroy()
    await (await fetch(`${shop.url}/feed.xml`)).body.cancel()
    expect((await visitor(shop.url).get('/api/products/mug-1')).status).toBe(200)
    expect(shop.output()).not.toMatch(/request failed|error/i)
  })

  it.each(['gzip', 'identity'])('breaks off as %s, and does not end, if it fails midway', async (encoding) => {
    const setValues = text => shop.db.updateTable('variants').set({ option_values: text }).where('id', '=', LAST)
    await setValues('not JSON').execute()
    onTestFinished(() => setValues('["49"]').execute())
    const logged = shop.output().length
    const reply = await fetch(`${shop.url}/feed.xml`, { headers: { 'accept-encoding': encoding } })
    await expect(reply.body.pipeTo(new WritableStream())).rejects.toThrow('terminated')
    await expect.poll(() => shop.output().slice(logged)).toContain('request failed')
  })
})
