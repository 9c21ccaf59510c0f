import { skipHydrate } from 'pinia'
import type { StorageLike } from 'pinia-plugin-persistedstate'
import * as v from 'valibot'
import type { FormValues } from '#shared/forms'

/**
 * Shows: `skipHydrate` under a form, so that a reload loses nothing that was typed at checkout.
 * It is in session storage, because an address should not outlive the tab on a shared computer.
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
