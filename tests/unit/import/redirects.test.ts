import { afterEach, expect, test, vi } from 'vitest'
import { findRedirect } from '#server/domain/redirects/resolve'
import { importText, rowsOf, shopWith, warning } from './files'

const file = (...rows) => `Redirect from,Redirect to\n${rows.join('\n')}\n`
const stored = async db => Object.fromEntries((await rowsOf(db, 'redirects')).map(row => [row.from_path, row.to_path]))
const loopIn = row => ({ row, column: 'Redirect to', message: expect.stringContaining('loop') })

afterEach(() => vi.unstubAllEnvs())

test('a file adds redirects, changes nothing the second time, and updates those that differ', async () => {
  const { db, report } = await shopWith(file('/jugs,/cart', '/urns,/search?q=Urn#top'))
  expect(report).toMatchObject({ products: 0, warnings: [], redirects: { total: 2, created: 2, updated: 0 } })
  expect(await findRedirect(db, '/Urns/')).toBe('/search?q=Urn#top')

  expect((await importText(db, file('/jugs,/cart'))).redirects).toEqual({ total: 1, created: 0, updated: 0 })
  expect((await importText(db, file('/Jugs/,/', '/pots,/'))).redirects).toEqual({ total: 2, created: 1, updated: 1 })
  expect(await stored(db)).toEqual({ '/jugs': '/', '/urns': '/search?q=Urn#top', '/pots': '/' })
})

test.each([
  'ID,Path,Command,Target\n7,/old,MERGE,/new',
  'To,From\n/new,/old',
  'old_url;new_url\nhttps://was.example/old/;/new',
  '\ufeff"Redirect From","Redirect To"\r\n"old","/new"\r\n"/old/","/new"',
])('the file %j is read with no warning', async (text) => {
  const { db, report } = await shopWith(text)
  expect([report.errors, report.warnings, await stored(db)]).toEqual([[], [], { '/old': '/new' }])
})

test('a sheet of products with the columns From and To stays one', async () => {
  expect((await shopWith('Title,Price,From,To\nFerry,9.00,Dover,Calais')).report.products).toBe(1)
})

test('what is not taken as written is named', async () => {
  const { db, report } = await shopWith('Path,Target,Command,Hits\n/a,/1,,4\n/a/,/2,,\n/b,/3,DELETE,\n/c/*,/4,,')
  expect(report.warnings).toEqual([
    warning('"Hits"', []), warning('a later row', [2]), warning('DELETE', [4]), warning('A * in', [5]),
  ])
  expect(await stored(db)).toEqual({ '/a': '/2', '/c/*': '/4' })
})

test('a bad row has its row, column and cause, and stops the file unless it may be skipped', async () => {
  const text = file('/a,/new', '/b,javascript:alert(1)', ',/new', '/c,/d,/e', `/${'語'.repeat(700)},/new`, '/f,/new')
  const { db, report } = await shopWith(text)
  expect(report.errors).toEqual([
    { row: 3, column: 'Redirect to', message: expect.stringContaining('begins with https://') },
    { row: 4, column: 'Redirect from', message: 'Enter the old address.' },
    { row: 5, message: expect.stringContaining('more cells') },
    { row: 6, column: 'Redirect from', message: expect.stringContaining('too long') },
  ])
  expect((await importText(db, text, { skipBadRows: true, dryRun: true })).redirects.created).toBe(2)
  expect(await stored(db)).toEqual({})

  expect((await importText(db, text, { skipBadRows: true })).warnings).toHaveLength(4)
  expect(await stored(db)).toEqual({ '/a': '/new', '/f': '/new' })
})

test('the row that closes a loop is the bad one, in the file or with the shop\'s redirects', async () => {
  vi.stubEnv('SITE_URL', 'https://shop.example')
  const { db } = await shopWith(file('/x,/y'))
  const text = file('/in,/b', '/a,/b', '/c,/a', '/b,/c', '/y,https://shop.example/x', '/self,/SELF/')
  expect((await importText(db, text)).errors).toEqual([loopIn(5), loopIn(6), loopIn(7)])
})

test('a file may turn a redirect round', async () => {
  const { db } = await shopWith(file('/a,/b'))
  expect((await importText(db, file('/b,/a', '/a,/c'))).errors).toEqual([])
})

test('skipping a row leaves no loop with the redirect that it would have replaced', async () => {
  const { db } = await shopWith(file('/a,/b'))
  await importText(db, file('/b,/a', '/a,/a', '/c,/d'), { skipBadRows: true })
  expect(await stored(db)).toEqual({ '/a': '/b', '/c': '/d' })
})

test('a row that led to the old platform\'s address of the same page is left out, and stops nothing', async () => {
  const { db, report } = await shopWith(file('/products,/collections/all', '/range,/collections/all'))
  expect([report.warnings, await stored(db)]).toEqual([[warning('by itself', [2])], { '/range': '/collections/all' }])
})

test('a loop of 100,000 rows is found, in either order', { timeout: 60_000 }, async () => {
  const count = 100_000
  const rows = Array.from({ length: count }, (_, index) => `/products/${index},/products/${(index + 1) % count}`)
  for (const order of [rows, rows.toReversed()]) {
    expect((await shopWith(file(order.join('\n')))).report.errors).toEqual([loopIn(count + 1)])
  }
})

test('a shop takes no more than 200,000 redirects', { timeout: 60_000 }, async () => {
  const { db } = await shopWith(file('/first,/'))
  const rows = Array.from({ length: 200_000 }, (_, index) => `/${index},/`)
  expect((await importText(db, file(rows.join('\n')))).errors)
    .toEqual([{ message: expect.stringContaining('up to 200,000 redirects') }])
})
