import { skipHydrate } from 'pinia'
import type { StorageLike } from 'pinia-plugin-persistedstate'
import * as v from 'valibot'
import type { FormValues } from '#shared/forms'

/**
 * What was typed at checkout, so that a reload loses nothing. Session storage, because an address should not outlive
 * the tab on a shared computer; `skipHydrate`, or the server's empty draft would replace it.
 */
export const useCheckoutDraftStore = defineStore('checkoutDraft', () => {
  const values = skipHydrate(ref<FormValues>({}))

  function keep(typed: FormValues): void {
    values.value = typed
  }

  return { values, keep }
}, {
  blank: () => ({ values: {} }),
  persist: {
    storage: piniaPluginPersistedstate.sessionStorage() as StorageLike,
    serializer: checkedJson(v.object({ values: v.record(v.string(), v.string()) })),
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCheckoutDraftStore, import.meta.hot))
