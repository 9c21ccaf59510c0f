import sharp from 'sharp'
import { beforeAll, expect, it } from 'vitest'
import { visitor } from '../support/client'
import { deskOf } from '../support/desk'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const server = serverForFile()
let admin, save

const get = async path => (await visitor(server.url).get(path)).body

beforeAll(async () => {
  ;({ admin, save } = await deskOf(server))
  for (const title of ['Cup', 'Jug', 'Pan']) await addProduct(server.db, { title })
})

it('gives a look that an earlier version stored the default theme, menu and sections', async () => {
  const old = { name: 'Old', accent: '#336699', headline: 'Hello', intro: '', logo: '', picture: '' }
  await server.db.insertInto('settings').values({ name: 'look', value: JSON.stringify(old) }).execute()
  await addProduct(server.db, { title: 'Pot' })
  expect(await get('/api/shop')).toMatchObject({
    name: 'Old', theme: 'workshop', pictureShape: 'portrait', announcement: '', menu: [{ href: '/products' }],
  })
  expect((await get('/api/home')).sections).toEqual([{ kind: 'featured', title: 'Featured', href: '/products' }])
})

it('keeps the new fields when an older program saves the six that it knows', async () => {
  const look = { theme: 'market', announcement: 'Hi', menu: [{ label: 'Cups', href: '/cups' }], featured: ['jug'] }
  await save('look', look)
  expect((await save('look', { name: 'New', accent: '', headline: '', intro: '', logo: '', picture: '' })).body)
    .toMatchObject({ ...look, name: 'New' })
})

it('shows the chosen products and sections in order, and follows a product to its new address', async () => {
  const sections = [{ kind: 'text', title: 'Us' }, { kind: 'sale' }, { kind: 'featured', title: 'Best' }]
  await save('look', { featured: ['pan', 'cup'], sections })
  const { body: pan } = await admin.get('/api/admin/products/3')
  await admin.request('PUT', '/api/admin/products/3', { ...pan, slug: 'skillet' })
  expect(await get('/api/home')).toMatchObject({
    featured: [{ slug: 'skillet' }, { slug: 'cup' }], sections: [{ title: 'Us' }, { title: 'Best' }],
  })
})

it('keeps the merchant’s text as text', async () => {
  const text = '<img src=x onerror=alert(1)>'
  const link = { label: text, href: '/a"onclick="x' }
  await save('look', {
    announcement: text, announcementHref: link.href, menu: [link], footerLinks: [link],
    sections: [{ kind: 'text', title: text, text, href: link.href }],
  })
  const page = (await get('/')).replace(/<script.*?<\/script>/gs, '')
  expect(page.match(/&lt;img src=x/g)).toHaveLength(6)
  expect(page).not.toMatch(/<img src=x|"onclick/)
})

it.each([
  'javascript:alert(1)', ' JaVaScRiPt:alert(1)', 'java\tscript:x', 'data:text/html,x', '//other.example',
  '/\\other.example', '/.//other.example', 'https://shop.example@other.example', 'https:/x', 'other.example',
  '/a b', '/\u202e', '',
])('refuses a link to %j', async (href) => {
  const links = [{ label: 'Go', href }]
  const others = href ? ['announcementHref', 'sections.0.href'] : []
  const sections = [{ kind: 'text', title: 'A', href }]
  expect(await save('look', { menu: links, footerLinks: links, announcementHref: href, sections }))
    .toMatchObject(refusal(422, 'INVALID_INPUT', 'menu.0.href', 'footerLinks.0.href', ...others))
})

it.each([
  ['theme', { theme: 'neon' }], ['theme', { theme: 'constructor' }], ['pictureShape', { pictureShape: 'round' }],
  ['featured', { featured: ['nothing'] }], ['announcement', { announcement: 'x'.repeat(141) }],
  ['menu', { menu: Array(21).fill({ label: 'A', href: '/' }) }],
  ['sections.0.category', { sections: [{ kind: 'category', category: 'nothing' }] }],
])('refuses a wrong %s', async (field, look) => {
  expect(await save('look', look)).toMatchObject(refusal(422, 'INVALID_INPUT', field))
})

it('takes links to pages, sites, mail and telephones', async () => {
  const menu = ['/pages/über-uns#team', 'https://other.example/@shop?a=b', 'mailto:hi@shop.example', 'tel:+49-30-1234']
    .map(href => ({ label: 'Go', href }))
  expect((await save('look', { menu })).body.menu).toEqual(menu)
})

it.each([
  ['black', '#111', 'none'], ['dark', '#14285a', 'none'], ['white', '#fff', 'none'], ['light', '#ffe680', 'none'],
  [null, '#d9482b', 'none'], [null, '#111', '#fff'],
])('sees %s ink in a logo of %s on %s', async (ink, colour, background) => {
  const drawing = `<svg width="400" height="100"><rect width="400" height="100" fill="${background}"/>
    <rect x="20" y="30" width="300" height="40" fill="${colour}"/></svg>`
  const file = await sharp(Buffer.from(drawing)).png().toBuffer()
  const { body } = await admin.post('/api/admin/media', file, { 'content-type': 'application/octet-stream' })
  await save('look', { logo: body.source })
  expect((await get('/api/shop')).logoInk).toBe(ink)
})
