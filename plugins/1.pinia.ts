import { actionLogPlugin } from './pinia/action-log'
import { resetPlugin } from './pinia/reset'
import { tabsPlugin } from './pinia/tabs'

// This runs first, because a Pinia plugin applies only to the stores that are created after it.
export default defineNuxtPlugin(() => {
  const pinia = usePinia()
  pinia.use(resetPlugin)
  if (import.meta.client) pinia.use(tabsPlugin(new BroadcastChannel('bodega'), useLanguage().code))
  if (import.meta.dev) pinia.use(actionLogPlugin)
})
