import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { addProduct, stockOf } from '../support/shop'
import { refusal, serverForFile } from './harness'

const server = serverForFile()

async function upload(admin, text, choices = {}, more = {}) {
  const query = new URLSearchParams({ choices: JSON.stringify(choices), ...more })
  const reply = await fetch(`${server.url}/api/admin/import?${query}`, {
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

const lineOf = (lines, kind) => lines.find(line => line.kind === kind)

it('keeps a file from its preview to its import, and no longer', async () => {
  const admin = await administrator(server)
  const { id } = lineOf(await upload(admin, 'Title,Price\nDish,30\n', { dryRun: true }, { upload: 'new' }), 'upload')
  expect((await upload(admin, '', { dryRun: true }, { upload: id })).at(-1).report).toMatchObject({ created: 1 })
  expect((await upload(admin, '', {}, { upload: id })).at(-1).report).toMatchObject({ created: 1 })
  expect((await admin.get('/api/products/dish')).status).toBe(200)
  for (const gone of [id, '../bodega.sqlite']) {
    expect(await admin.post(`/api/admin/import?upload=${gone}`, '')).toMatchObject(refusal(404, 'NOT_FOUND'))
  }
})

it('keeps only the five newest files', async () => {
  const admin = await administrator(server)
  const ids = []
  for (let count = 0; count < 7; count++) {
    ids.push(lineOf(await upload(admin, 'Title,Price\nTray,30\n', { dryRun: true }, { upload: 'new' }), 'upload').id)
  }
  expect(readdirSync(join(server.storage.dataDir, 'uploads')).sort()).toEqual(ids.slice(2).sort())
})

it('remembers a match that works for files with the same columns, until it is undone', async () => {
  const admin = await administrator(server)
  const preview = (text, map?) => upload(admin, text, { dryRun: true, map }, { upload: 'new' })
  const [file, next] = ['Ware;Betrag\nKrug;12,50\n', 'BETRAG,Ware\n4.00,Tasse\n']
  await preview(file, [['Ware', 'title']])
  expect(lineOf(await preview(next), 'remembered')).toBeUndefined()

  await preview(file, [['Ware', 'title'], ['Betrag', 'price']])
  expect(lineOf(await preview(next), 'remembered').map).toEqual([['Ware', 'title'], ['BETRAG', 'price']])
  expect(lineOf(await preview('Ware;Betrag;Netto\nKrug;1;2\n'), 'remembered')).toBeUndefined()

  await preview(file, [])
  expect(lineOf(await preview(next), 'remembered')).toBeUndefined()
})

it('takes the file’s counts unless it is asked to keep the shop’s', async () => {
  const admin = await administrator(server)
  const vase = await addProduct(server.db, { title: 'Vase', stock: 2 })
  const stock = () => stockOf(server.db, vase)
  await upload(admin, 'Title,Price,Stock\nVase,11,9\n', { keepStock: true })
  expect(await stock()).toBe(2)
  await upload(admin, 'Title,Price,Stock\nVase,11,9\n')
  expect(await stock()).toBe(9)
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
