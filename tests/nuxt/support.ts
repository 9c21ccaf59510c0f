import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { resetPlugin } from '../../plugins/pinia/reset'

export const MUG = {
  slug: 'mug',
  title: 'Mug',
  pictures: [],
  options: [],
  variants: [{ id: 1, options: {}, price: 1200, available: true, picture: null }],
}

export function cartOf(quantity) {
  const line = { variantId: 1, title: 'Mug', quantity, unitPrice: 1200, total: 1200 * quantity, problem: null }
  return { lines: quantity ? [line] : [], subtotal: line.total }
}

/** A new Pinia, like the one that each request gets. `payload` is the state that it hydrates from. */
export function newPinia(payload = {}, plugin = resetPlugin) {
  const pinia = createPinia().use(plugin)
  createApp({}).use(pinia)
  pinia.state.value = payload
  return pinia
}

/** Every store's `use` function, found from the files so that a new one cannot be forgotten. */
export function allStores() {
  const files = import.meta.glob(['../../stores/**/*.ts', '../../layers/*/stores/**/*.ts'], { eager: true })
  return Object.values(files).flatMap(Object.values).filter(exported => exported.$id)
}

export const textOf = store => JSON.stringify(store.$state, (_, value) => value instanceof Map ? [...value] : value)

/** A fake network. Each request waits in `requests` until the test answers it. */
export function fakeNetwork() {
  const requests = []
  const fetch = (path, { method = 'GET', body, headers, signal }) => new Promise((reply, fail) => {
    if (signal?.aborted) return fail(signal.reason)
    signal?.addEventListener('abort', () => fail(signal.reason))
    requests.push({
      route: `${method} ${path}`, body, headers, signal, reply, fail, refuse: data => fail({ data: { data } }),
    })
  })

  const settle = () => new Promise(resolve => setImmediate(resolve))

  /** The oldest request that the test has not seen yet. */
  async function next() {
    await settle()
    if (!requests.length) throw new Error('No request was made.')
    return requests.shift()
  }

  async function unseen() {
    await settle()
    return requests.map(request => request.route)
  }

  return { fetch, next, unseen }
}
