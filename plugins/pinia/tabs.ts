import type { Pinia, PiniaPlugin } from 'pinia'

interface Message {
  storeId: string
  json: string
  language?: string
}

const receiving = new WeakSet<Pinia>()

/** Whether the change that is being made right now comes from another tab. */
export function isApplyingTabMessage(pinia: Pinia): boolean {
  return receiving.has(pinia)
}

/**
 * Syncs the state named in `shareWithTabs` between open tabs, which Pinia does not do: each tab has its own stores.
 * All stores use one channel, so that changes arrive in order.
 */
export function tabsPlugin(channel: BroadcastChannel, language?: string): PiniaPlugin {
  return ({ pinia, store, options: { shareWithTabs: keys, reloadFromOtherLanguage } }) => {
    if (!keys) return
    const entryOf = (key: string): [string, unknown] => [key, store.$state[key]]
    const snapshot = (): string => JSON.stringify(Object.fromEntries(keys.map(entryOf)))
    let known = snapshot()

    store.$subscribe(() => {
      const json = snapshot()
      // A change that a message causes is never broadcast, not even from another store. So there is no echo: a tab
      // that resets its stores because the user changed cannot reset those of the sender.
      if (json !== known && !receiving.has(pinia)) {
        channel.postMessage({ storeId: store.$id, json, language } satisfies Message)
      }
      known = json
    }, { detached: true, flush: 'sync' })

    channel.addEventListener('message', ({ data }: MessageEvent<Message>) => {
      if (data.storeId !== store.$id) return
      // That load is announced in turn, and then changes nothing in the first tab, so it ends there.
      if (reloadFromOtherLanguage && data.language !== language) {
        return void reloadFromOtherLanguage(store).catch(() => undefined)
      }
      receiving.add(pinia)
      try {
        store.$patch(state => void Object.assign(state, JSON.parse(data.json)))
      }
      finally {
        receiving.delete(pinia)
      }
    })
  }
}
