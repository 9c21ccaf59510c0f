import type { StateTree } from 'pinia'
import type { UnwrapRef } from 'vue'

// What our plugins add to the options of defineStore.
declare module 'pinia' {
  interface DefineStoreOptionsBase<S extends StateTree, Store> {
    /** The state that `$reset` gives a setup store. It holds no visitor's data. A missing key is a type error. */
    blank?: (store: Store) => UnwrapRef<S>
    /** The keys of the state that are synced with other open tabs. Their values must be plain JSON. */
    shareWithTabs?: NoInfer<keyof S & string>[]
    /** For shared state that holds translated text: runs in place of copying it from a tab in another language. */
    reloadFromOtherLanguage?: (store: Store) => Promise<unknown>
  }
}
