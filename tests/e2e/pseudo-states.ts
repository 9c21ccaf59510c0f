import { PSEUDO_LANGUAGE, toPseudo } from '../../modules/languages/pseudo'
import { expect, open } from './fixtures'
import { MUG, PREFIX } from './pseudo-shop'

const visit = (page, path) => open(page, PREFIX + path)
const button = (scope, english) => scope.getByRole('button', { name: toPseudo(english), exact: true })
const press = (page, english) => button(page.getByRole('main'), english).first().click()
const alerted = scope => expect(scope.getByRole('alert').filter({ hasText: /\S/ }).first()).toBeVisible()
const dialog = page => page.getByRole('dialog')

async function openDialog(page, english) {
  await page.keyboard.press('Escape')
  await press(page, english)
  await expect(dialog(page)).toBeVisible()
}

function refusedForm(path, english) {
  return async (page) => {
    await visit(page, path)
    await press(page, english)
    await alerted(page.getByRole('main'))
  }
}

async function upload(page, csv) {
  await page.locator('input[type=file]').setInputFiles({ name: 'α', mimeType: 'text/csv', buffer: Buffer.from(csv) })
}

const shown = (page, english) => expect(page.getByText(toPseudo(english)).first()).toBeAttached()

/** Dialogs and errors, by who sees them. Each row starts from the one above, and changes nothing for other tests. */
export const PSEUDO_STATES = {
  guest: {
    'a refused sign-in': async (page) => {
      await visit(page, '/login')
      await page.locator('main [name=email]').first().fill('nobody@example.com')
      await page.locator('main [name=password]').first().fill('not the password')
      await press(page, 'Sign in')
      await alerted(page.getByRole('main'))
    },
    'registration with mistakes': refusedForm('/register', 'Create account'),
    'search suggestions': async (page) => {
      await page.locator('[name=q]').fill(MUG)
      await expect(page.getByRole('option', { name: 'Κούπα' }).first()).toBeVisible()
    },
    'zoom': async (page) => {
      await visit(page, `/products/${MUG}`)
      await page.locator('.gallery a').first().click()
      await expect(dialog(page)).toBeVisible()
    },
    'a toast': async (page) => {
      await page.keyboard.press('Escape')
      await page.route('**/api/wishlist/items*', route => route.fulfill({ status: 503 }), { times: 1 })
      await page.getByRole('button', { name: toPseudo('to wishlist') }).first().click()
      await alerted(page.locator('.toasts'))
    },
    'the cart drawer': async (page) => {
      await Promise.all([page.waitForResponse('**/api/cart/lines*'), press(page, 'Add to cart')])
      await expect(dialog(page).getByRole('status').filter({ hasText: toPseudo('Cart updated') })).toBeAttached()
    },
    'a refused code': async (page) => {
      await visit(page, '/cart')
      await page.locator('main [name=code]').fill('ΟΧΙ')
      await press(page, 'Apply')
      await expect(page.locator('main [name=code]')).toHaveAttribute('aria-invalid')
    },
    'a refused checkout': async (page) => {
      await visit(page, '/checkout')
      await page.getByText(toPseudo('Add a phone')).click()
      await page.locator('[name=billElsewhere]').check()
      await page.getByRole('button', { name: toPseudo('Place order') }).click()
      await alerted(page.getByRole('main'))
    },
    'the filter sheet': async (page) => {
      await page.setViewportSize({ width: 360, height: 740 })
      await visit(page, '/products?inStock=true')
      await page.locator('.open-filters').click()
      await expect(dialog(page)).toBeVisible()
    },
  },

  admin: {
    'shipping an order': async (page, { orders }) => {
      await visit(page, `/admin/orders/${orders.partlyRefunded}`)
      await openDialog(page, 'Ship')
    },
    'correcting an order': page => openDialog(page, 'Correct details'),
    'a refund': page => openDialog(page, 'Refund'),
    'a refund with a mistake': async (page) => {
      await dialog(page).locator('[name=mode]').selectOption('items')
      await button(dialog(page), 'Refund').click()
      await alerted(dialog(page))
    },
    'a new order': async (page) => {
      await visit(page, '/admin/orders/new')
      await page.getByLabel(toPseudo('Add an item')).fill(MUG)
      await page.getByRole('button', { name: /^Κούπα/ }).first().click()
      await press(page, 'Place order')
      await alerted(page.getByRole('main'))
    },
    'a product with mistakes': refusedForm('/admin/products/new', 'Save'),
    'a code with mistakes': refusedForm('/admin/discounts/new', 'Save'),
    'a redirect with mistakes': refusedForm('/admin/redirects/new', 'Save'),
    'a sale with mistakes': refusedForm('/admin/sales/new', 'Save'),
    'the preview of a bulk change': async (page) => {
      await visit(page, '/admin/products')
      await page.getByRole('button', { name: toPseudo('Change all') }).click()
      await button(dialog(page), 'Preview').click()
      await expect(dialog(page).getByRole('status')).toContainText('1')
    },
    'the report on a translation sheet': async (page) => {
      await visit(page, `/admin/languages/${PSEUDO_LANGUAGE}`)
      await upload(page, `Language,Kind,Key,Field,Original,Translation\n${PSEUDO_LANGUAGE},product,α,title,,β\n`)
      await expect(page.getByRole('list', { name: toPseudo('Warnings') })).toBeVisible()
    },
    'the preview of an import': async (page) => {
      await visit(page, '/admin/import')
      await upload(page, 'TITLE,PRICE,Άλλο\nΔίσκος,0,α\nΠιάτο,5,β\n')
      await shown(page, 'The preview is ready.')
    },
    'the counts that an import would change': async (page) => {
      await upload(page, 'TITLE,PRICE,STOCK\nΠιάτο,5,77\n')
      await expect(page.getByRole('row', { name: /77/ })).toBeVisible()
      await shown(page, 'The preview is ready.')
    },
    'an import with errors': async (page) => {
      await upload(page, 'TITLE,PRICE\nΔίσκος,πολύ\n')
      await shown(page, 'The file cannot be imported yet.')
    },
  },
}
