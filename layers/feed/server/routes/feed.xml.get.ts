import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { codeOf } from '#server/explain'
import { acceptsGzip } from '#server/utils/compression'
import { logFailure } from '#server/utils/errors'
import { useDb, useSettings } from '#server/utils/shop'
import { feedXml, readFeedShop } from '../domain/feed'

export default defineEventHandler(async (event) => {
  // Before anything is sent, so that a database that is down gives an error status.
  const shop = await readFeedShop(useDb(), useSettings())
  const gzip = acceptsGzip(event)
  setResponseHeaders(event, {
    'content-type': 'application/xml; charset=utf-8',
    // Google compares the feed with the product pages, so no cache may keep an old price.
    'cache-control': 'no-cache',
    'vary': 'accept-encoding',
    ...gzip && { 'content-encoding': 'gzip' },
  })
  const { req, res } = event.node
  if (req.method === 'HEAD') return void res.end()

  // Unlike a stream that a route returns, `pipeline` breaks the connection at a failure. Google would take a feed that
  // ends early for the whole catalogue.
  const xml = feedXml(useDb(), shop)
  await (gzip ? pipeline(xml, createGzip(), res) : pipeline(xml, res)).catch((error: unknown) => {
    const clientLeft = codeOf(error) === 'ERR_STREAM_PREMATURE_CLOSE'
    if (!clientLeft) logFailure(event, error)
  })
})
