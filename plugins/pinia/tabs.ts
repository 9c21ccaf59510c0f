import type { PiniaPlugin } from 'pinia'

interface Message {
  storeId: string
  json: string
}

/**
 * Syncs the state named in `shareWithTabs` between open tabs, which Pinia does not do: each tab has its own stores.
 * All stores use one channel, so that changes arrive in order.
 */
export function tabsPlugin(channel: BroadcastChannel): PiniaPlugin {
  // A change that a message causes is never broadcast, not even from another store. So there is no echo: a tab that
  // resets its stores because the user changed cannot reset those of the sender.
  let receiving = false

  return ({ store, options: { shareWithTabs: keys } }) => {
    if (!keys) return
    const entryOf = (key: string): [string, unknown] => [key, store.$state[key]]
    const snapshot = (): string => JSON.stringify(Object.fromEntries(keys.map(entryOf)))
    let known = snapshot()

    store.$subscribe(() => {
      const json = snapshot()
      if (json !== known && !receiving) channel.postMessage({ storeId: store.$id, json } satisfies Message)
      known = json
    }, { detached: true, flush: 'sync' })

    channel.addEventListener('message', ({ data }: MessageEvent<Message>) => {
      if (data.storeId !== store.$id) return
      receiving = true
      try {
        store.$patch(state => void Object.assign(state, JSON.parse(data.json)))
      }
      finally {
        receiving = false
      }
    })
  }
}
