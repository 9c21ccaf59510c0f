import { violationsOf } from '../../../../tests/e2e/axe'
import { expect, holdReply, open, test } from '../../../../tests/e2e/fixtures'
import { administrator, signInAsAdmin } from '../../../../tests/support/admin'
import { buy, newProduct, publishReview } from '../buying'

const reviews = page => page.locator('#reviews')
const send = page => page.getByRole('button', { name: 'Send review' }).click()

async function writeTwoReviews(page, [jug, cup]) {
  await page.getByLabel('Product', { exact: true }).selectOption(cup.title)
  await page.getByLabel('Your review').fill('Holds <b>a lot</b>.')
  await send(page)
  await expect(page.getByRole('radiogroup', { name: 'Your rating' })).toHaveAccessibleDescription('This is required.')
  await expect(page.getByLabel('Your review')).toHaveValue('Holds <b>a lot</b>.')

  await page.getByRole('radio', { name: '4 stars' }).check()
  await send(page)
  await expect(reviews(page).getByRole('article')).toContainText([new RegExp(`${cup.title}.*reads each.*<b>a lot`)])
  await expect(page.getByLabel('Product', { exact: true })).toHaveValue(jug.slug)
  await expect(page.getByLabel('Your review')).toHaveValue('')

  await page.getByRole('radio', { name: '1 star', exact: true }).check()
  await send(page)
  await expect(page.getByRole('heading', { name: 'Your reviews' })).toBeVisible()
}

test('a guest reviews their order, and the merchant approves, replies and hides', async ({ page, shop }) => {
  const products = [await newProduct(shop), await newProduct(shop)]
  const { path } = await buy(shop, await administrator(shop), products)
  await open(page, `${path}#reviews`)
  expect(await violationsOf(page, '#reviews')).toEqual([])
  await writeTwoReviews(page, products)
  await expect(page.getByRole('heading', { name: 'Your reviews' })).toBeFocused()

  await signInAsAdmin(page, shop)
  await open(page, '/admin')
  await page.getByRole('link', { name: 'Reviews', exact: true }).click()
  const review = page.getByRole('article').filter({ hasText: products[1].title })
  await review.getByRole('button', { name: 'Approve' }).click()
  await expect(review.getByText('Shown', { exact: true })).toBeFocused()
  await review.getByText('Reply', { exact: true }).click()
  await review.getByLabel('Your reply').fill('Thank you!')
  await review.getByRole('button', { name: 'Save reply' }).click()
  await expect(review).toContainText('Reply from the shop')
  expect(await violationsOf(page, 'main')).toEqual([])

  await review.getByRole('link', { name: products[1].title }).click()
  await page.getByRole('link', { name: '4 out of 5 stars 1 review' }).click()
  await expect(reviews(page).getByRole('article')).toContainText([/Ada B\..*Holds <b>a lot<\/b>\..*Thank you!/])

  await page.goBack()
  await page.goBack()
  await review.getByRole('button', { name: 'Hide' }).click()
  await expect(review).toContainText('Hidden')
  await Promise.all([page.waitForResponse('**/reviews?page=1'), review.getByRole('link').first().click()])
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(products[1].title)
  await expect(reviews(page)).toHaveCount(0)
})

test('a product opens without waiting for its reviews', async ({ page }) => {
  await open(page, '/products')
  const slow = await holdReply(page, '**/api/products/morning-mug/reviews*')
  await page.getByRole('link', { name: 'Morning Mug' }).click()
  await expect(page.getByRole('button', { name: 'Add to cart' })).toBeVisible()
  await slow.release()
  await expect(reviews(page).getByRole('article')).toHaveCount(4)
})

test('the reviews turn their pages in place', async ({ page, shop }) => {
  const [admin, jug] = [await administrator(shop), await newProduct(shop)]
  for (let number = 1; number <= 7; number++) await publishReview(shop, admin, jug, 5, `Review ${number}.`)
  await open(page, `/products/${jug.slug}`)
  await reviews(page).getByRole('link', { name: 'Next page' }).click()
  await expect(reviews(page).getByRole('article')).toContainText(['Review 1.'])
  await expect(reviews(page).getByRole('heading')).toBeInViewport()
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('a guest reviews their order', async ({ page, shop, allowStatus }) => {
    allowStatus(422)
    const products = [await newProduct(shop), await newProduct(shop)]
    await page.goto((await buy(shop, await administrator(shop), products)).path)
    await writeTwoReviews(page, products)
  })
})
