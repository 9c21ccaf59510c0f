import { administrator } from '../support/admin'
import { expect, hydrated, open, test } from './fixtures'
import { heading, newProduct } from './steps'

test('a link in the app to a moved address ends on the new one, and Back returns', async ({
  page, shop, allowStatus,
}) => {
  allowStatus(404)
  const admin = await administrator(shop)
  const jug = await newProduct(shop)
  const body = `<p><a href="${jug.path}?utm_source=guide#top">Our jug</a></p>`
  const { body: guide } = await admin.post('/api/admin/pages', { title: `Guide ${crypto.randomUUID()}`, body })
  const { id } = await shop.db.selectFrom('products').select('id').where('title', '=', jug.title).executeTakeFirst()
  const { body: product } = await admin.get(`/api/admin/products/${id}`)
  await admin.request('PUT', `/api/admin/products/${id}`, { ...product, slug: `${product.slug}-new` })

  await open(page, `/pages/${guide.slug}`)
  await page.getByRole('link', { name: 'Our jug' }).click()
  await expect(heading(page, jug.title)).toBeVisible()
  await expect(page).toHaveURL(`${jug.path}-new?utm_source=guide#top`)
  await hydrated(page)
  await page.goBack()
  await expect(heading(page, guide.title)).toBeVisible()
})
