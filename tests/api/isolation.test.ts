import { expect, it } from 'vitest'
import { signedIn } from '../support/admin'
import { addProduct } from '../support/shop'
import { serverForFile } from './harness'

const server = serverForFile()

async function arrive(number) {
  const shopper = await signedIn(server, { email: `mail-${number}@example.com`, name: `Visitor-${number}` })
  const variant = await addProduct(server.db, { title: `Goods-${number}` })
  await shopper.add(variant)
  const { redirectUrl } = (await shopper.checkOut({ email: `mail-${number}@example.com` })).body
  await shopper.add(variant, number)
  return { number, shopper, paths: ['/cart', '/account', '/checkout', '/products/mug', redirectUrl] }
}

it('shows each of 50 simultaneous visitors only their own name, cart and order, on 1,000 pages', async () => {
  await addProduct(server.db, { title: 'Mug' })
  const visitors = await Promise.all(Array.from({ length: 50 }, (_, index) => arrive(index + 2)))
  // The products are unlisted, so a title can appear on a page only through its owner's cart or order.
  await server.db.deleteFrom('listings').where('slug', '!=', 'mug').execute()

  expect.assertions(1000)
  await Promise.all(visitors.map(async ({ number, shopper, paths }) => {
    for (let turn = 0; turn < 20; turn++) {
      const { status, body } = await shopper.get(paths[(number + turn) % paths.length])
      const [markup, payload = ''] = body.split('id="__NUXT_DATA__"')
      expect({
        status,
        header: [markup.includes(`>Visitor-${number}<`), markup.includes(`Cart, ${number} items`)],
        payload: [payload.includes(`"Visitor-${number}"`), payload.includes(`"Goods-${number}"`)],
        owners: [...new Set(body.match(/(?<=\b(?:Visitor|Goods|mail)-)\d+/g))],
      }).toEqual({ status: 200, header: [true, true], payload: [true, true], owners: [String(number)] })
    }
  }))
}, 300_000)
