import { lookup } from 'node:dns'
import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { imageTooLarge, MAX_IMAGE_BYTES } from '#shared/image-files'
import { ShopError } from '#shared/errors'
import { msg } from '#shared/messages'
import { t } from '../../language'

export type AddressRule = (address: string) => boolean

const TIMEOUT_SECONDS = 25
const MAX_REDIRECTS = 5
const REDIRECTS = [301, 302, 303, 307, 308]
const HEADERS = { 'user-agent': 'Bodega', 'accept': 'image/jpeg, image/png, image/webp, */*;q=0.5' }
const PRIVATE = msg('The address is on a private network. To allow that, set ALLOW_PRIVATE_IMAGE_HOSTS=true.')

function refusal(message: string): ShopError {
  return new ShopError('BAD_IMAGE', message)
}

/** The socket connects to exactly the IP addresses that were checked, which prevents DNS rebinding. */
function checkedLookup(isAllowed: AddressRule): LookupFunction {
  return (hostname, options, reply) => lookup(hostname, { ...options, all: true }, (error, found) => {
    if (error) return reply(error, [])
    const allowed = found.filter(({ address }) => isAllowed(address))
    const [first] = allowed
    if (!first) return reply(refusal(t(PRIVATE)), [])
    reply(null, options.all ? allowed : first.address, first.family)
  })
}

function request(url: URL, isAllowed: AddressRule, signal: AbortSignal): Promise<IncomingMessage> {
  if (url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw refusal(t('Only http and https addresses are downloaded.'))
  }
  // A host that is an IP address is never looked up.
  const host = url.hostname.replace(/^\[|\]$/g, '')
  if (isIP(host) && !isAllowed(host)) throw refusal(t(PRIVATE))

  // A shared agent could hand over a socket that was opened without the check.
  const options = { agent: false, lookup: checkedLookup(isAllowed), headers: HEADERS, signal }
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http).get(url, options, resolve).on('error', reject)
  })
}

async function readBody(response: IncomingMessage): Promise<Buffer> {
  const { statusCode: status = 0 } = response
  if (status !== 200) throw refusal(t('The server answered {status}. Check the address.', { status }))
  if (Number(response.headers['content-length']) > MAX_IMAGE_BYTES) throw refusal(imageTooLarge(t))
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > MAX_IMAGE_BYTES) throw refusal(imageTooLarge(t))
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

async function follow(url: URL, isAllowed: AddressRule, signal: AbortSignal, redirects = 0): Promise<Buffer> {
  const response = await request(url, isAllowed, signal)
  const { statusCode = 0, headers: { location } } = response
  if (!location || !REDIRECTS.includes(statusCode)) return readBody(response).finally(() => response.destroy())
  response.destroy()
  if (redirects === MAX_REDIRECTS) {
    throw refusal(t('The address redirects more than {max} times.', { max: MAX_REDIRECTS }))
  }
  return follow(new URL(location, url), isAllowed, signal, redirects + 1)
}

/** Downloads a file, with one time limit for all redirects and the body. It throws only ShopError. */
export async function downloadFile(address: string, isAllowed: AddressRule): Promise<Buffer> {
  const deadline = new AbortController()
  const timer = setTimeout(() => deadline.abort(), TIMEOUT_SECONDS * 1000)
  try {
    const url = new URL(address, address.startsWith('//') ? 'https://host' : undefined)
    return await follow(url, isAllowed, deadline.signal)
  }
  catch (error) {
    if (error instanceof ShopError) throw error
    if (deadline.signal.aborted) {
      throw refusal(t('The download took more than {seconds} seconds. Try again later.', { seconds: TIMEOUT_SECONDS }))
    }
    const { code } = error as NodeJS.ErrnoException
    throw refusal(t('The download failed ({code}). Check the address, or try again later.', { code: String(code) }))
  }
  finally {
    clearTimeout(timer)
  }
}
