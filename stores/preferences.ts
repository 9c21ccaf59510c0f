import type { StorageLike } from 'pinia-plugin-persistedstate'
import * as v from 'valibot'
import { readUnwatched } from '#shared/request-watch'

export const THEMES = ['light', 'dark', 'system'] as const
export type Theme = (typeof THEMES)[number]

const YEAR_SECONDS = 365 * 24 * 60 * 60

/** The plugin's own decoder throws on a damaged cookie, in a listener where nothing catches it. */
function decode(cookie: string): string {
  try {
    return decodeURIComponent(cookie)
  }
  catch {
    return ''
  }
}

// The package's Nuxt types name a file that it does not ship, so its storages need this cast.
const themeCookie = piniaPluginPersistedstate.cookies({ sameSite: 'lax', maxAge: YEAR_SECONDS, decode }) as StorageLike

/** This cookie is in the page cache's key, so a page that reads it can still be cached. */
function useThemeCookie(key: string): string | null {
  return readUnwatched(useRequestEvent(), () => themeCookie.getItem(key))
}

/** Shows: an options store that is kept in a cookie, so that the server renders the right theme. */
export const usePreferencesStore = defineStore('preferences', {
  state: (): { theme: Theme } => ({ theme: 'system' }),

  actions: {
    setTheme(theme: Theme): void {
      this.theme = theme
    },
  },

  shareWithTabs: ['theme'],
  persist: {
    storage: { getItem: useThemeCookie, setItem: themeCookie.setItem },
    serializer: checkedJson(v.object({ theme: v.picklist(THEMES) })),
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(usePreferencesStore, import.meta.hot))
