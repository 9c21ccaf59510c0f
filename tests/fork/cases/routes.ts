import { describe, expect, it } from 'vitest'
import { refusal } from '../../api/harness'
import { visitor } from '../../support/client'

export function routeCases(shop) {
  const get = (path, cookie = '') => visitor(shop.url).get(path, { cookie })

  describe('a server middleware that guards an API route', () => {
    it('runs over HTTP', async () => {
      expect((await get('/api/members/offer')).status).toBe(403)
      expect((await get('/api/members/offer', 'member=Ana')).body).toEqual({ offer: 'Half price for Ana' })
    })

    it('sets event.context when a store calls the route during SSR', async () => {
      expect((await get('/offer', 'member=Ana')).body).toContain('Half price for Ana')
      expect((await get('/offer', 'member=Bo')).body).toContain('Half price for Bo')
    })

    it.each([
      ['/offer', 'Half price'],
      ['/products/porcini-lamp', 'Porcini'],
    ])('keeps from a stranger what %s showed to a member', async (path, secret) => {
      for (const cookie of ['', 'member=Ana', 'member=Ana', '']) {
        const { status, body } = await get(path, cookie)
        expect({ status, shown: body.includes(secret) }).toEqual({ status: cookie ? 200 : 403, shown: cookie !== '' })
      }
    })
  })

  describe('a route’s name, on a hard load', () => {
    it('works in a NuxtLink', async () => {
      const { status, body } = await get('/favourite')
      expect(status).toBe(200)
      expect(body).toMatch(/<a [^>]*href="\/products\/morning-mug"[^>]*>(<!--\[-->)?Our favourite/)
    })

    it('works in navigateTo, in global middleware', async () => {
      const { status, headers } = await get('/products?private=yes')
      expect([status, headers.get('location')]).toEqual([302, '/login'])
    })
  })

  describe('a plain defineEventHandler', () => {
    it.each(['page-load', 'call-once'])('makes the page a 404 with createError, through %s', async (way) => {
      expect(await get(`/recipes/${way}/soup`)).toMatchObject({ status: 200, body: expect.stringContaining('Tomato') })
      expect(await get(`/recipes/${way}/stew`))
        .toMatchObject({ status: 404, body: expect.stringContaining('find that page') })
    })

    it('refuses in the documented shape with requireCustomer and readInput', async () => {
      const cook = visitor(shop.url)
      expect(await cook.post('/api/recipes', { title: 'Stew' })).toMatchObject(refusal(401, 'NOT_SIGNED_IN'))
      await cook.register('cook@example.com', 'Cam Cook')
      expect(await cook.post('/api/recipes', { title: '' })).toMatchObject(refusal(422, 'INVALID_INPUT', 'title'))
      expect((await cook.post('/api/recipes', { title: 'Stew' })).body).toEqual({ title: 'Stew', author: 'Cam Cook' })
    })

    it('keeps the cache-control header of its route rule', async () => {
      expect((await get('/api/opening-hours')).headers.get('cache-control')).toBe('public, max-age=60')
    })
  })

  describe('a page that throws during SSR', () => {
    it.each([
      ['/broken/setup', 'The kettle is empty', /at .*boilKettle/],
      ['/broken/load', 'reading \'teapot\'', /at .*readShelf/],
    ])('logs the error of %s with its stack', async (path, message, stackFrame) => {
      expect((await get(path)).status).toBe(500)
      await expect.poll(shop.output).toContain(message)
      await expect.poll(shop.output).toMatch(stackFrame)
    })
  })
}
