import { signInAsAdmin } from '../support/admin'
import { visitor } from '../support/client'
import { changeVariant } from '../support/shop'
import { expect, open } from './fixtures'
import {
  addToCart, beginTestPayment, cartLine, checkoutField, drawer, fillInAddress, newProduct, placeOrder, register,
  submitOrder,
} from './steps'

const press = (page, name) => page.getByRole('main').getByRole('button', { name, exact: true }).click()
const alerted = scope => expect(scope.getByRole('alert').filter({ hasText: /\w/ }).first()).toBeVisible()

/**
 * Every page, dialog and error state, for the accessibility check. A row is an address, or a function that reaches the
 * state from the row above. Each group is one visit by a new visitor.
 */
export const STATES = {
  browsing: {
    'home': '/',
    'search suggestions': async (page) => {
      await page.getByRole('combobox', { name: 'Search products' }).fill('mug')
      await expect(page.getByRole('option', { name: /Morning Mug/ })).toBeVisible()
    },
    'listing': '/products?page=2',
    'all categories': '/categories',
    'a category': '/categories/ceramics',
    'deleted account': '/account/deleted',
    'a text page': async (page, shop) => {
      const slug = crypto.randomUUID()
      await shop.db.insertInto('pages')
        .values({ slug, title: 'Returns', body: 'Thirty days.', html: '<p>Thirty days.</p>' }).execute()
      expect((await open(page, `/pages/${slug}`)).status()).toBe(200)
      await shop.db.deleteFrom('pages').where('slug', '=', slug).execute()
    },
    'filters, in their sheet on a phone': async (page) => {
      await open(page, '/products?option.Colour=Ochre&inStock=true')
      const opener = page.getByRole('link', { name: 'Filters', exact: true })
      if (await opener.isVisible()) await opener.click()
      await expect(page.getByRole('checkbox', { name: /^Ochre/ })).toBeVisible()
    },
    'corrected search': '/search?q=teapto',
    'search without results': '/search?q=zzzzzz',
    'product': '/products/morning-mug',
    'wishlist': async (page) => {
      await Promise.all([page.waitForResponse('**/api/wishlist/items'), press(page, 'Save Morning Mug to wishlist')])
      await open(page, '/wishlist')
    },
    'sold-out product': async (page, shop) => open(page, (await newProduct(shop, { stock: 0 })).path),
    'not found': '/no-such-page',
  },

  buying: {
    'empty cart': '/cart',
    'cart drawer': async (page, shop) => addToCart(page, (await newProduct(shop, { stock: 2 })).path),
    'cart drawer with an error': async (page) => {
      await page.route('**/api/cart/lines/*', route => route.fulfill({ status: 503 }), { times: 1 })
      await drawer(page).getByRole('button', { name: /^One more/ }).click()
      await alerted(drawer(page))
    },
    'cart with a sold-out line and a bad quantity': async (page, shop) => {
      const { variantId, title } = await newProduct(shop)
      await page.request.post('/api/cart/lines', { data: { variantId, quantity: 1 } })
      await changeVariant(shop.db, variantId, { stock: 0 })
      await open(page, '/cart')
      await expect(cartLine(page, title)).toContainText(/sold out/i)
      await page.getByRole('textbox', { name: /^Quantity/ }).fill('lots')
      await page.keyboard.press('Enter')
      await alerted(page.getByRole('main'))
    },
    'checkout with mistakes': async (page) => {
      await open(page, '/checkout')
      await press(page, 'Apply')
      await submitOrder(page)
      await expect(checkoutField(page, 'City')).toHaveAttribute('aria-invalid')
    },
    'checkout with billing details': async (page) => {
      await page.getByText('Add a phone').click()
      await page.getByLabel('Bill to a different address').check()
    },
    'order': async (page) => {
      await page.getByLabel('Bill to a different address').uncheck()
      await fillInAddress(page, { email: 'guest@example.com' })
      await placeOrder(page)
    },
    'declined test payment': async (page, shop) => {
      await addToCart(page, (await newProduct(shop)).path)
      await open(page, '/checkout')
      await fillInAddress(page, { email: 'guest@example.com' })
      await beginTestPayment(page)
      await press(page, 'Decline payment')
      await alerted(page.getByRole('main'))
    },
    'cart with an unfinished payment': '/cart',
  },

  account: {
    'sign-in with mistakes': async (page) => {
      await open(page, '/login')
      await press(page, 'Sign in')
      await alerted(page.getByRole('main'))
    },
    'forgotten password': '/forgot-password?sent=true',
    'new password': '/reset-password?token=used',
    'empty wishlist': '/wishlist',
    'registration': '/register',
    'new account': async (page) => {
      await register(page)
      await open(page, '/account')
    },
    'account with an order': async (page, shop) => {
      await addToCart(page, (await newProduct(shop)).path)
      await open(page, '/checkout')
      await fillInAddress(page)
      await placeOrder(page)
      await open(page, '/account')
    },
    'account settings': '/account/settings',
    'address book': '/account/addresses',
    'a new address': '/account/addresses/new',
    'forbidden': '/admin',
  },

  merchant: {
    'an order, asking before it is marked paid': async (page, shop) => {
      const buyer = visitor(shop.url)
      await buyer.add((await newProduct(shop)).variantId)
      const { number } = (await buyer.checkOut()).body.order
      await signInAsAdmin(page, shop)
      await open(page, `/admin/orders/${number}`)
      await press(page, 'Mark as paid')
    },
    'a paid order, asking what to ship': async (page) => {
      await page.getByRole('dialog').getByRole('button', { name: 'Mark as paid' }).click()
      await press(page, 'Ship')
    },
    'a refund with a mistake': async (page) => {
      await press(page, 'Go back')
      await press(page, 'Refund')
      await page.getByLabel('What goes back').selectOption('items')
      await page.getByRole('dialog').getByRole('button', { name: 'Refund' }).click()
      await alerted(page.getByRole('dialog'))
    },
    'correcting an order': async (page) => {
      await press(page, 'Go back')
      await press(page, 'Correct details')
    },
    'packing slip': page => open(page, `${page.url()}/slip`),
    'overview': '/admin',
    'orders': '/admin/orders',
    'a new order': async (page) => {
      await open(page, '/admin/orders/new')
      await page.getByLabel('Add an item').fill('mug')
      await expect(page.getByRole('button', { name: /^Morning Mug/ }).first()).toBeVisible()
    },
    'customers': '/admin/customers',
    'the business': '/admin/business',
    'no pages': '/admin/pages',
    'a code with mistakes': async (page) => {
      await open(page, '/admin/discounts/new')
      await press(page, 'Save')
      await alerted(page.getByRole('main'))
    },
    'name and look': '/admin/look',
    'languages': '/admin/languages',
    'the texts in one language': '/admin/languages/de',
    'shipping': '/admin/shipping',
    'tax': '/admin/tax',
    'payment, with a warning': async (page) => {
      await open(page, '/admin/payment')
      await page.getByLabel('How to pay an invoice').clear()
      await expect(page.getByText('not told how to pay')).toBeVisible()
    },
    'unsent mail': async (page, shop) => {
      await shop.db.insertInto('mail')
        .values({ kind: 'shipped', order_number: 1001, status: 'failed', queued_at: Date.now(), due_at: 0 }).execute()
      await open(page, '/admin/mail')
      await expect(page.getByRole('list', { name: 'Unsent mail' })).toBeVisible()
    },
    'codes': '/admin/discounts',
    'sales': '/admin/sales',
    'merging a category': async (page) => {
      await open(page, '/admin/categories/1')
      await press(page, 'Merge')
    },
    'a new category': '/admin/categories/new',
    'a new page': '/admin/pages/new',
    'no redirects': '/admin/redirects',
    'a new redirect': '/admin/redirects/new',
    'products': '/admin/products',
    'categories': '/admin/categories',
    'the preview of an import': async (page) => {
      await open(page, '/admin/import')
      const file = { name: 'trays.csv', mimeType: 'text/csv', buffer: Buffer.from('Title,Price\nOak Tray,0\n') }
      await page.getByLabel('Choose a CSV file').setInputFiles(file)
      await expect(page.getByRole('list', { name: 'Warnings' })).toBeVisible()
      await page.getByText('How the file is read').click()
    },
    'the counts that an import would change': async (page) => {
      const buffer = Buffer.from('Handle,Variant SKU,Variant Inventory Qty\nmorning-mug,CER-101-TERR-LARG,977\n')
      await page.getByLabel('Choose a CSV file').setInputFiles({ name: 'counts.csv', mimeType: 'text/csv', buffer })
      await expect(page.getByRole('button', { name: 'Import 1 product' })).toBeVisible()
      await expect(page.getByRole('row', { name: /977/ })).toBeVisible()
    },
  },
}
