// h3 does not answer HEAD for a `.get.ts` route. This sends such a request to the GET route, and Node leaves out the
// body. The second pattern is the one of server/api/[...unknown].ts, which would otherwise answer first.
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
