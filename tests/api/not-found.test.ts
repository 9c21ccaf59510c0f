import { sql } from 'kysely'
import { expect, it, onTestFinished } from 'vitest'
import { visitor } from '../support/client'
import { translatorFor } from '../support/languages'
import { serverForFile } from './harness'

const shop = serverForFile({ DEMO: 'true', LANGUAGES: 'en,de' })
const get = path => visitor(shop.url).get(path)

async function offeredAt(path) {
  const { status, body } = await get(path)
  const [main] = /<main.*<\/main>/s.exec(body)
  expect(status).toBe(404)
  return { main, links: [...new Set(main.match(/(?<=href=")[^"]*\/products\/[^"]+/g))] }
}

it.each(['/products/old-morning-mug-2.html', '/gifts/2019/morning_mug', '/categories/morning-mugs?page=2'])(
  'offers at %s up to four products, the best match first',
  async (path) => {
    const { links } = await offeredAt(path)
    expect([links[0], links.length <= 4]).toEqual(['/products/morning-mug', true])
  },
)

it('finds and shows them in the visitor’s language', async () => {
  const { title } = (await get('/api/products/morning-mug?lang=de')).body
  const { main, links } = await offeredAt(`/de/alt/${encodeURIComponent(title)}`)
  expect(links[0]).toBe('/de/products/morning-mug')
  expect(main).toContain(title)
  expect(main).toContain(translatorFor('de')('Were you looking for this?'))
})

it('offers nothing where nothing matches, however long the address is', async () => {
  for (const path of ['/no-such-page', '/products/12345', `/${'zq-'.repeat(2000)}`, `/${'%E9%BE%98'.repeat(400)}`]) {
    expect((await offeredAt(path)).main).not.toContain('Were you looking for this?')
  }
})

it('takes a missing or repeated path as no words', async () => {
  for (const query of ['', '?path=mug&path=jug']) {
    expect((await get(`/api/search/by-address${query}`)).body).toEqual({ items: [] })
  }
})

it('is the plain error page if the search fails', async () => {
  await sql`alter table search_index rename to search_away`.execute(shop.db)
  onTestFinished(() => sql`alter table search_away rename to search_index`.execute(shop.db))
  expect(await offeredAt('/old/morning-mug')).toEqual({ main: expect.stringContaining('find that page'), links: [] })
})
