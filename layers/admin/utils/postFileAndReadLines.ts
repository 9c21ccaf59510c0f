import { ShopError } from '#shared/errors'
import { inEnglish, type Translate } from '#shared/messages'
import { toShopError } from '#shared/reply-errors'

/** Posts a file, and yields each line of JSON in the response as it arrives. It works only in the browser. */
export async function* postFileAndReadLines<Line>(
  path: string,
  file: Blob,
  signal?: AbortSignal,
  t: Translate = inEnglish,
): AsyncGenerator<Line, void> {
  const headers = { 'content-type': 'application/octet-stream' }
  const reply = await fetch(path, { method: 'POST', body: file, signal, headers })
  if (reply.status === 413) {
    throw new ShopError('BODY_TOO_LARGE', t('The server, or a proxy in front of it, refused a file of this size.'))
  }
  if (!reply.ok || !reply.body) throw toShopError(await reply.json(), t)
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader()
  let rest = ''
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n')
    rest = lines.pop() ?? ''
    yield* lines.map(line => JSON.parse(line) as Line)
  }
}
