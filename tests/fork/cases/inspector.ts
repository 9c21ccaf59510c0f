import { describe, expect, it } from 'vitest'
import { openInspector, showKey, showStore, showView } from '../../../layers/inspector/tests/panel'
import { visitor } from '../../support/client'
import { expectPage, newPage, open } from '../browser'

export function inspectorCases(shop) {
  describe('the inspector', () => {
    it('shows the server’s value of a skipHydrate ref, which is not in the HTML', async () => {
      const { body } = await visitor(shop.url).get('/kept-back')
      for (const text of ['1 slug', 'ordinary-state']) expect(body).toContain(text)
      expect(body).not.toContain('slug_kept_back')

      const page = await newPage(shop)
      await open(page, '/kept-back')
      await openInspector(page)
      await expectPage((await showKey(page, 'recentlyViewed', 'slugs')).getByRole('figure', { name: 'On the server' }))
        .toContainText('slug_kept_back')
    })

    it('shows what the tutorial says of its store, which nobody registered', async () => {
      const page = await newPage(shop)
      await open(page, '/gifts')
      await openInspector(page)
      await expectPage(await showStore(page, 'gifts')).toContainText(/Shows: gift ideas.*stores\/gifts\.ts/)
      await expectPage(await showKey(page, 'gifts', 'ideas')).toContainText('server’s payload')
      await expectPage(await showView(page, 'Calls')).toContainText(/GET \/api\/gifts.*By the browser.*None yet/)

      await page.getByRole('checkbox', { name: 'Pick Morning Mug' }).check()
      await expectPage(await showKey(page, 'gifts', 'picks')).toContainText('gifts.toggle()')
      await open(page, '/gifts')
      await expectPage(await showKey(page, 'gifts', 'picks')).toContainText(/local storage.*\[\].*morning-mug/s)
    })
  })
}
