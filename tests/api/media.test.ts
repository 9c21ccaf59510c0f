import { execFile } from 'node:child_process'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import sharp from 'sharp'
import { beforeAll, expect, test } from 'vitest'
import { MAX_IMAGE_BYTES } from '../../shared/image-files'
import { administrator } from '../support/admin'
import { photo, pictureHost } from '../support/pictures'
import { refusal, serverForFile } from './harness'

const shop = serverForFile()
let admin
beforeAll(async () => void (admin = await administrator(shop)))

const upload = bytes => admin.post('/api/admin/media', bytes)
const bytesAt = async path => Buffer.from(await (await fetch(shop.url + path)).arrayBuffer())

test('serves an upload upright, without its metadata, as an immutable WebP', async () => {
  const sideways = await photo(900, 600).withMetadata({ orientation: 6 }).withExifMerge({ IFD0: { Artist: 'Morgan' } })
    .toBuffer()
  const { source, picture } = (await upload(sideways)).body
  expect(source).toMatch(/^\/media\/\w+-600x900$/)
  expect((await upload(sideways)).body.source).toBe(source)

  const { headers } = await admin.get(picture.url)
  expect([headers.get('content-type'), headers.get('cache-control')])
    .toEqual(['image/webp', 'public, max-age=31536000, immutable'])
  const copy = await sharp(await bytesAt(`${source}/320.webp`)).metadata()
  expect([copy.format, copy.width, copy.height, copy.exif]).toEqual(['webp', 320, 480, undefined])
})

test.each(['png', 'webp', 'avif', 'gif'])('takes a picture in %s', async (format) => {
  const { picture } = (await upload(await photo(64, 48).toFormat(format).toBuffer())).body
  expect(await sharp(await bytesAt(picture.url)).metadata()).toMatchObject({ format: 'webp', width: 64, height: 48 })
})

test('makes a copy once, and again from the database when the cache is gone', async () => {
  const { source } = (await upload(await photo().toBuffer())).body
  const [path, folder] = [`${source}/480.webp`, join(shop.storage.dataDir, 'cache', source)]
  const [first] = await Promise.all(Array.from({ length: 10 }, () => bytesAt(path)))
  expect(readdirSync(folder)).toEqual(['480.webp'])

  writeFileSync(join(folder, '480.webp'), 'from the cache')
  expect(String(await bytesAt(path))).toBe('from the cache')
  rmSync(folder, { recursive: true })
  expect(await bytesAt(path)).toEqual(first)
})

test('serves no original, no other width and no unknown picture', async () => {
  const { source } = (await upload(await photo().toBuffer())).body
  expect((await admin.get(`${source}/480.webp`)).status).toBe(200)
  const copies = ['original', '800.jpg', '481.webp', '0480.webp', '960.webp'].map(name => `${source}/${name}`)
  for (const path of [...copies, `/media/${'0'.repeat(24)}-800x600/480.webp`]) {
    const { status, headers, body } = await admin.get(path)
    // Check the message too, because an unknown route is also a 404.
    expect([status, body.message], path).toEqual([404, expect.stringContaining('no such picture')])
    expect(headers.get('cache-control'), path).not.toContain('immutable')
  }
})

test('refuses what it cannot show, and says why', async () => {
  const whole = await photo().toBuffer()
  const cases = [
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'), 'Save the picture as a PNG'],
    [whole.subarray(0, whole.length / 2), 'damaged'],
    [Buffer.alloc(0), 'damaged'],
    [await photo(7100, 7100).toBuffer(), '50 megapixels'],
  ]
  for (const [bytes, reason] of cases) {
    const reply = await upload(bytes)
    expect(reply).toMatchObject(refusal(422, 'BAD_IMAGE'))
    expect(reply.body.message).toContain(reason)
  }
  expect(await upload(Buffer.alloc(MAX_IMAGE_BYTES + 1))).toMatchObject(refusal(413, 'BODY_TOO_LARGE'))
})

test('keeps to public hosts unless a setting says otherwise, in the back office and at the command line', async () => {
  const host = await pictureHost({ '/a.jpg': await photo().toBuffer() })
  const bodega = (args, env = {}) =>
    promisify(execFile)(process.execPath, ['bin/bodega.mjs', ...args], { env: { ...shop.storage.env, ...env } })
  const file = join(shop.storage.dataDir, 'products.csv')
  writeFileSync(file, `Handle,Title,Variant Price,Image Src\nmug,Mug,5,${host.url}/a.jpg\nmug,,,${host.url}/lost.jpg`)
  await bodega(['import', file])

  expect((await admin.get('/api/admin/images')).body.pending).toBe(2)
  expect((await admin.post('/api/admin/images/download', {})).body).toMatchObject({ pending: 0, failed: 2 })
  expect((await bodega(['images'])).stdout).toContain('ALLOW_PRIVATE_IMAGE_HOSTS')
  expect(host.asked).toEqual([])

  const { stdout } = await bodega(['images'], { ALLOW_PRIVATE_IMAGE_HOSTS: 'true' })
  expect(stdout).toMatch(/Stored 1 image\. 1 failed:\n.*lost\.jpg\n.*404/)
  expect((await admin.get('/products/mug')).body)
    .toMatch(/srcset="\/media\/\w+-800x600\/160\.webp 160w, [^>]+width="800" height="600"/)
})
