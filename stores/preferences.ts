import type { StorageLike } from 'pinia-plugin-persistedstate'
import * as v from 'valibot'
import { readUnwatched } from '#shared/request-watch'

export const THEMES = ['light', 'dark', 'system'] as const
export type Theme = (typeof THEMES)[number]

/** The plugin's own decoder throws on a damaged cookie, in a listener where nothing catches it. */
function decode(cookie: string): string {
  try {
    return decodeURIComponent(cookie)
  }
  catch {
    return ''
  }
}

function themeCookie(): StorageLike {
  const cookie: StorageLike = piniaPluginPersistedstate.cookies({ sameSite: 'lax', maxAge: 365 * 24 * 60 * 60, decode })
  // This cookie is in the page cache's key, so a page that reads it can still be cached.
  return { ...cookie, getItem: key => readUnwatched(useRequestEvent(), () => cookie.getItem(key)) }
}

/** An options store, which is enough for plain state. It is kept in a cookie, so that SSR renders the right theme. */
export const usePreferencesStore = defineStore('preferences', {
  state: (): { theme: Theme } => ({ theme: 'system' }),

  actions: {
    setTheme(theme: Theme): void {
      this.theme = theme
    },
  },

  shareWithTabs: ['theme'],
  persist: {
    storage: themeCookie(),
    serializer: checkedJson(v.object({ theme: v.picklist(THEMES) })),
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(usePreferencesStore, import.meta.hot))
