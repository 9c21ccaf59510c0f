import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { signInAsAdmin } from '../../support/admin'
import { expectPage, newPage, open, watchForReload } from '../browser'

/** The store files of the shop and of every layer. */
function storeFiles(fork) {
  return readdirSync(fork.dir).filter(folder => folder === 'stores' || folder === 'layers')
    .flatMap(folder => readdirSync(join(fork.dir, folder), { recursive: true }).map(path => join(folder, path)))
    .filter(path => /(^|\/)stores\/.*\.ts$/.test(path) && /\bdefine\w*Store\b/.test(fork.read(path)))
    // It keeps a cache in a shallowRef, as the released useCache asked, and Pinia's hot update empties those.
    .filter(path => path !== 'stores/tips.ts')
}

/** Creates every store in the page. State that is still null gets a value, or its loss could not be seen. */
async function createStores(page, files) {
  for (const file of files) {
    // As text, because Vitest would rewrite an import() in a function.
    const module = await page.evaluateHandle(`import('/_nuxt/${file}')`)
    const created = await module.evaluate((exported) => {
      const app = window.useNuxtApp()
      const stores = Object.values(exported).filter(value => value.$id).map(use => use(app.$pinia))
      for (const store of stores) {
        // The open page renders some of this state, and reads these fields.
        for (const key in store.$state) store[key] ??= { items: [], problem: {}, route: 'none' }
      }
      return stores.length
    })
    expect(created, `stores in ${file}`).toBeGreaterThan(0)
  }
}

function stateOf(page) {
  return page.evaluate(() => {
    const withCollections = (_key, value) => value instanceof Map || value instanceof Set ? [...value] : value
    const stores = Object.entries(window.useNuxtApp().$pinia.state.value).filter(([id]) => !id.startsWith('__hot'))
    return JSON.parse(JSON.stringify(Object.fromEntries(stores), withCollections))
  })
}

/** Edits a store's file, and waits until the page runs the new code and Nuxt has finished with the edit. */
async function editStore(page, shop, fork, file) {
  const outputBefore = shop.output().length
  const updated = page.waitForEvent('console', message => message.text().endsWith(`hot updated: /${file}`))
  fork.write(file, `${fork.read(file)}\nglobalThis.lastEdited = '${file}'\n`)
  await updated
  await expect.poll(() => shop.output().slice(outputBefore)).toContain(`handled the edit to ${file}`)
  expect(await page.evaluate(() => window.lastEdited), 'the last edit that ran').toBe(file)
}

export function hotUpdateCase(shop, fork) {
  it('keeps the state, without a reload, when any store’s file is edited', async () => {
    const files = storeFiles(fork)
    expect(files).toEqual(expect.arrayContaining(['stores/cart.ts', 'stores/auth.ts']))

    const page = await newPage(shop)
    await signInAsAdmin(page, shop)
    await open(page, '/products/morning-mug')
    await page.getByRole('button', { name: 'Add to cart' }).click()
    await page.getByRole('status').filter({ hasText: 'Cart updated: 1 item' }).waitFor({ state: 'attached' })
    const errors = []
    page.on('pageerror', error => errors.push(error.message))
    page.on('console', (message) => {
      if (message.type() === 'error' && message.text().startsWith('[vite]')) errors.push(message.text())
    })
    await createStores(page, files)
    const hasReloaded = await watchForReload(page)
    const before = await stateOf(page)
    expect(before).toMatchObject({ auth: { user: { role: 'admin' } }, cart: { saved: { lines: [{ quantity: 1 }] } } })

    const outputBefore = shop.output().length
    for (const file of files) {
      await editStore(page, shop, fork, file)
      expect(errors, `errors after editing ${file}`).toEqual([])
      expect(await hasReloaded(), `a reload after editing ${file}`).toBe(false)
      expect(await stateOf(page), `the state after editing ${file}`).toEqual(before)
    }
    // An edit that Nuxt handles twice reloads the page only now and then, so the loop above seldom shows it.
    expect(shop.output().slice(outputBefore).match(/(?<=handled the edit to )\S+/g)).toEqual(files)

    await page.getByRole('button', { name: /^One more of/ }).click()
    await expectPage(page.getByRole('status').filter({ hasText: 'Cart updated: 2 items' })).toBeAttached()
    await expectPage(page.getByRole('textbox', { name: /^Quantity of/ })).toHaveValue('2')

    // Signing out resets every store, which must still work after the updates.
    await page.evaluate('import("/_nuxt/stores/auth.ts").then(({ useAuthStore }) => useAuthStore().signOut())')
    expect(errors).toEqual([])
    expect(await stateOf(page)).toMatchObject({ auth: { user: null }, cart: { saved: { lines: [] } } })
  })

  it.each([
    ['stock', '/admin/stock?q=mug', 'rows'],
    ['settings', '/admin/tax', 'groups'],
    ['products', '/admin/products?q=mug', 'filter'],
  ])('keeps what SSR put into the back office’s %s store', async (name, path, key) => {
    const file = `layers/admin/stores/${name}.ts`
    const page = await newPage(shop)
    await signInAsAdmin(page, shop)
    await open(page, path)
    const before = (await stateOf(page))[`admin-${name}`]
    expect(Object.keys(before[key])).not.toEqual([])

    await editStore(page, shop, fork, file)
    expect((await stateOf(page))[`admin-${name}`]).toEqual(before)
  })
}
