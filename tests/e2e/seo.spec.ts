import { expect, open, test } from './fixtures'
import { heading, newProduct } from './steps'

/** The head as a crawler reads it. A tag that is there twice shows as both its values. */
function headOf(page) {
  return page.evaluate(() => {
    const tags = { title: document.title }
    for (const tag of document.querySelectorAll('meta[name], meta[property], link[rel=canonical]')) {
      const key = tag.rel ?? tag.getAttribute('property') ?? tag.name
      tags[key] = [tags[key], tag.getAttribute('href') ?? tag.content].filter(Boolean).join(' and ')
    }
    const data = [...document.querySelectorAll('[type="application/ld+json"]')].flatMap(script =>
      JSON.parse(script.text))
    return { ...tags, data }
  })
}

test('the head follows the shopper from page to page, and keeps nothing of the last', async ({ page, shop }) => {
  await open(page, '/products/morning-mug?utm_source=mail')
  expect(await headOf(page)).toMatchObject({
    canonical: `${shop.url}/products/morning-mug`,
    data: [{ '@type': 'ProductGroup' }, { '@type': 'BreadcrumbList' }],
  })

  await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).click()
  await expect.poll(() => headOf(page))
    .toEqual({ title: 'Sign in · Bodega', robots: 'noindex', viewport: expect.any(String), data: [] })

  await page.getByRole('banner').getByRole('link', { name: 'Bodega' }).click()
  await expect.poll(() => headOf(page)).toMatchObject({ title: 'Bodega', canonical: `${shop.url}/` })
  expect(await headOf(page)).not.toHaveProperty('robots')
})

test('markup in a title or description stays text', async ({ page, shop }) => {
  const { title: plain, path } = await newProduct(shop)
  const title = '<!--<script> Jug </script><h1>"Tom" & Jerry</h1>'
  await shop.db.updateTable('products').set({ title, seo_description: title }).where('title', '=', plain).execute()

  await open(page, path)
  await expect(heading(page)).toHaveText(title)
  expect(await headOf(page)).toMatchObject({
    'title': `${title} · Bodega`,
    'og:title': title,
    'description': title,
    'data': [{ name: title }, { itemListElement: [{ name: 'Shop' }, { name: title }] }],
  })
})
