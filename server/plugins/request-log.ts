import type { H3Event } from 'h3'
import { log } from '../log'
import { isFromOutside, visitOf } from '../utils/visit'

const FILES = /^\/(_nuxt|demo|media)\//
const CATALOGUE = /^(\/api)?\/(products|categories|pages)\//

/** The path without its query, which holds searches and reset tokens, and without an order's or payment's secret. */
function safePath({ path }: H3Event): string {
  const plain = path.replace(/\?.*/s, '').slice(0, 200)
  return CATALOGUE.test(plain) ? plain : plain.replace(/[\w-]{24,}/g, ':token')
}

export default defineNitroPlugin((nitro) => {
  nitro.hooks.hook('request', (event) => {
    if (!isFromOutside(event) || FILES.test(event.path)) return
    const { id, startedAt } = visitOf(event)
    const { res } = event.node
    res.setHeader('x-request-id', id)
    res.once('finish', () => {
      const ms = Math.round(performance.now() - startedAt)
      log.info({ requestId: id, method: event.method, path: safePath(event), status: res.statusCode, ms }, 'request')
    })
  })
})
