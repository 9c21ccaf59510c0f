// h3 gives a `.get.ts` route only GET. These catch a HEAD that has no route of its own, and ask the GET route instead.
// Node leaves the body out by itself. The second pattern is that of server/api/[...unknown].ts, which would come first.
export default defineNitroPlugin(({ router }) => {
  const answerAsGet = defineEventHandler(async (event): Promise<unknown> => {
    Object.defineProperty(event, 'method', { value: 'GET', configurable: true })
    try {
      return await router.handler(event)
    }
    finally {
      Reflect.deleteProperty(event, 'method')
    }
  })
  for (const path of ['/**', '/api/**:unknown']) router.head(path, answerAsGet)
})
