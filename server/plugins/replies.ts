import { compressed } from '../utils/compression'
import { keepPage } from '../utils/page-cache'
import { isFromOutside } from '../utils/visit'

export default defineNitroPlugin((nitro) => {
  nitro.hooks.hook('beforeResponse', async (event, response) => {
    if (!isFromOutside(event)) return
    // Nitro compresses only built files, not pages or JSON.
    if (!import.meta.dev) response.body = await compressed(event, response.body)
    keepPage(event, response.body)
  })
})
