import { expect, it, onTestFinished, vi } from 'vitest'
import { isPublicAddress } from '#server/domain/media/addresses'
import { downloadFile } from '#server/domain/media/download'
import { MAX_IMAGE_BYTES } from '#shared/image-files'
import { pictureHost } from '../../support/pictures'

const anywhere = () => true
const redirectTo = location => response => response.writeHead(302, { location }).end()

it('counts only addresses on the open internet as public', () => {
  const open = ['8.8.8.8', '172.15.255.255', '172.32.0.0', '100.128.0.1', '223.255.255.255', '2606:4700::1111']
  const closed = [
    '0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '127.255.0.1', '169.254.169.254', '172.16.0.0', '172.31.255.255',
    '192.168.1.1', '198.18.0.1', '224.0.0.1', '255.255.255.255', '::', '::1', '::ffff:127.0.0.1', '::ffff:a00:1',
    '64:ff9b::a00:1', '2002:a00:1::', '2001::1', 'fd00::1', 'fe80::1', 'fe80::1%eth0', 'ff02::1', 'localhost', '',
  ]
  expect([...open, ...closed].filter(isPublicAddress)).toEqual(open)
})

it('never connects to a private address, however it is written', async () => {
  const host = await pictureHost({ '/a': 'picture' })
  for (const name of ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]']) {
    await expect(downloadFile(`${host.url.replace('127.0.0.1', name)}/a`, isPublicAddress))
      .rejects.toThrow('private network')
  }
  expect(host.asked).toEqual([])
  expect(String(await downloadFile(`${host.url.replace('127.0.0.1', 'localhost')}/a`, anywhere))).toBe('picture')
})

it('checks the address again after a redirect', async () => {
  const inner = await pictureHost({ '/a': 'secret' })
  const outer = await pictureHost({ '/a': redirectTo(`${inner.url}/a`) })
  const firstOnly = vi.fn(() => false).mockReturnValueOnce(true)
  await expect(downloadFile(`${outer.url}/a`, firstOnly)).rejects.toThrow('private network')
  expect([outer.asked, inner.asked]).toEqual([['/a'], []])
})

it('follows a few redirects, to http and https alone', async () => {
  const host = await pictureHost({
    '/old': redirectTo('/new'),
    '/new': 'picture',
    '/loop': redirectTo('/loop'),
    '/file': redirectTo('file:///a.jpg'),
  })
  expect(String(await downloadFile(`${host.url}/old`, anywhere))).toBe('picture')
  await expect(downloadFile(`${host.url}/loop`, anywhere)).rejects.toThrow('more than 5 times')
  await expect(downloadFile(`${host.url}/file`, anywhere)).rejects.toThrow('Only http and https')
})

it('stops at the size limit, whether or not the length was declared', async () => {
  const host = await pictureHost({
    '/declared': response => response.writeHead(200, { 'content-length': MAX_IMAGE_BYTES + 1 }).flushHeaders(),
    '/endless': response => response.write(Buffer.alloc(MAX_IMAGE_BYTES + 1)),
  })
  await expect(downloadFile(`${host.url}/declared`, anywhere)).rejects.toThrow('larger than 20 MB')
  await expect(downloadFile(`${host.url}/endless`, anywhere)).rejects.toThrow('larger than 20 MB')
})

it('gives up on a server that never finishes', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const host = await pictureHost({
    '/slow': response => response.write('a', () => setImmediate(() => vi.advanceTimersByTime(25_000))),
  })
  await expect(downloadFile(`${host.url}/slow`, anywhere)).rejects.toThrow('more than 25 seconds')
})
