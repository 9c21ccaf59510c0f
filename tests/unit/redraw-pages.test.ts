import { expect, it } from 'vitest'
import { redrawPages } from '#server/db/migrations/016-redraw-pages'
import { transact } from '#server/db/transactions'
import { currentRevision } from '#server/domain/catalog/revision'
import { emptyShop } from '../support/shop'
import { rowsOf } from './import/files'

it('renders stored pages again from what was typed, and keeps one that is now past a limit', async () => {
  const db = await emptyShop()
  const contact = {
    slug: 'contact',
    title: 'Contact',
    body: '<h2>Mail</h2>\nAnna <anna@example.com>\n\nBye',
    html: 'Anna',
  }
  const deep = { slug: 'deep', title: 'Deep', body: `${'<b>'.repeat(600)}Hi`, html: '<p>Hi</p>' }
  await db.insertInto('pages').values([deep, contact]).execute()
  const before = await currentRevision(db)

  await transact(db, redrawPages)
  expect(await rowsOf(db, 'pages'))
    .toMatchObject([deep, { ...contact, html: '<h2>Mail</h2><p>Anna &lt;anna@example.com&gt;</p><p>Bye</p>' }])
  expect(await currentRevision(db)).toBe(before + 1)
})

it('leaves the revision of a shop without pages', async () => {
  const db = await emptyShop()
  const before = await currentRevision(db)
  await transact(db, redrawPages)
  expect(await currentRevision(db)).toBe(before)
})
