import { expect, it } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const server = serverForFile()

async function upload(admin, text, choices = {}) {
  const reply = await fetch(`${server.url}/api/admin/import?choices=${encodeURIComponent(JSON.stringify(choices))}`, {
    method: 'POST', body: text, headers: { cookie: `bodega_session=${admin.cookies.get('bodega_session')}` },
  })
  return (await reply.text()).trim().split('\n').map(line => JSON.parse(line))
}

it('previews a file without writing, then tells its progress and its report', async () => {
  const admin = await administrator(server)
  const file = 'Title,Price\nTray,30\n'
  expect(await upload(admin, file, { dryRun: true }))
    .toContainEqual({ kind: 'changes', changes: [{ title: 'Tray', isNew: true, details: ['1 variant', '30.00 USD'] }] })
  expect((await admin.get('/api/products/tray')).status).toBe(404)

  expect((await upload(admin, file)).slice(-2)).toMatchObject([
    { kind: 'progress', progress: { stage: 'Writing', done: 1, total: 1 } },
    { kind: 'report', report: { created: 1, errors: [] } },
  ])
  expect((await admin.get('/api/admin/export/products')).body).toMatch(/\r\ntray,Tray,.*,30\.00,/)
})

it('refuses choices that it does not know', async () => {
  const admin = await administrator(server)
  expect(await admin.post('/api/admin/import?choices={"decimal":"x"}', 'Title,Price'))
    .toMatchObject(refusal(422, 'INVALID_INPUT', 'decimal'))
})

it('lets shoppers browse and buy while ten thousand variants are imported', async () => {
  const [admin, shopper] = [await administrator(server), visitor(server.url)]
  const mug = await addProduct(server.db, { title: 'Mug' })
  const rows = Array.from({ length: 10_000 }, (_, index) => `Shirt ${index >> 2},Size ${index % 4},19.99`)
  let importing = true
  const imported = upload(admin, ['Title,Size,Price', ...rows].join('\n')).finally(() => importing = false)

  let ordersMeanwhile = 0
  while (importing) {
    expect((await shopper.get('/products/mug')).status).toBe(200)
    expect((await shopper.add(mug)).status).toBe(200)
    expect((await shopper.checkOut({ email: `buyer${ordersMeanwhile}@example.com` })).status).toBe(200)
    if (importing) ordersMeanwhile++
  }
  expect(ordersMeanwhile).toBeGreaterThan(1)
  expect((await imported).at(-1).report).toMatchObject({ variants: 10_000, errors: [] })
})
