import { describe, expect, it } from 'vitest'
import { refusal } from '../../api/harness'
import { signInAsAdmin } from '../../support/admin'
import { visitor } from '../../support/client'
import { expectPage, newPage, open, watchForReload } from '../browser'

export function releasedCases(shop) {
  describe('a fork written with the released names', () => {
    it('answers and refuses on its route', async () => {
      const send = text => visitor(shop.url).post('/api/tips', { text })
      expect((await send('Dry it well')).body.items).toContain('Dry it well')
      expect(await send('Dry it well')).toMatchObject(refusal(409, 'NAME_TAKEN', 'text'))
      expect(await send('')).toMatchObject(refusal(422, 'INVALID_INPUT', 'text'))
    })

    it('takes its form without JavaScript, and renders its page on the server', async () => {
      const form = new URLSearchParams({ _route: 'POST /api/tips', text: 'Oil it yearly' })
      expect((await visitor(shop.url).post('/tips', form)).status).toBe(303)
      const { body } = await visitor(shop.url).get('/tips')
      for (const text of ['<title>Care tips', 'Oil it yearly</p>', 'Morning Mug</a>']) expect(body).toContain(text)
    })

    it('sends its form, persists and resets its store, and follows plain links without a reload', async () => {
      const page = await newPage(shop)
      await open(page, '/tips')
      await page.getByLabel('Your tip').fill('Wash it by hand')
      await page.getByRole('button', { name: 'Send the tip' }).click()
      await expectPage(page.getByText('You have sent 1.')).toBeVisible()
      await expectPage(page.getByText('Wash it by hand')).toBeVisible()

      await open(page, '/tips')
      await expectPage(page.getByText('You have sent 1.')).toBeVisible()
      const hasReloaded = await watchForReload(page)
      await page.getByRole('link', { name: 'Morning Mug' }).click()
      await page.getByRole('heading', { name: 'Morning Mug', level: 1 }).waitFor()
      await page.goBack()
      await page.getByRole('button', { name: 'Start again' }).click()
      await expectPage(page.getByText('You have sent 0.')).toBeVisible()
      expect(await hasReloaded()).toBe(false)
    })

    it('keeps its back-office screen and route from a guest', async () => {
      expect((await visitor(shop.url).get('/admin/titles')).headers.get('location')).toMatch(/^\/login/)
      expect(await visitor(shop.url).get('/api/admin/titles')).toMatchObject(refusal(401, 'NOT_SIGNED_IN'))
    })

    it('lists and saves on its back-office screen', async () => {
      const page = await newPage(shop)
      await signInAsAdmin(page, shop)
      await open(page, '/admin/titles')
      await expectPage(page.getByRole('link', { name: 'Discount codes' })).toBeVisible()
      await page.getByLabel('New title').fill('Gift wrapping')
      await page.getByLabel('New text').fill('We wrap for free.')
      await page.getByRole('button', { name: 'Save' }).click()
      await expectPage(page.getByRole('rowheader', { name: 'Gift wrapping' })).toBeVisible()
    })
  })
}
