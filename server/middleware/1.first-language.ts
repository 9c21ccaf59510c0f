import { localPath } from '#shared/paths'

// The first language is at `/`. Its links from the time when it had a prefix still work. The redirect is not a lasting
// one, since the merchant can change the order again.
export default defineEventHandler((event) => {
  if (!event.context.hadNeedlessPrefix || !['GET', 'HEAD'].includes(event.method)) return
  return sendRedirect(event, localPath(event.node.req.url, '/'), 302)
})
