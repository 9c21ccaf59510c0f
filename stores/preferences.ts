import type { StorageLike } from 'pinia-plugin-persistedstate'
import { readUnwatched } from '#shared/request-watch'

export const THEMES = ['light', 'dark', 'system'] as const
export type Theme = (typeof THEMES)[number]

const YEAR_SECONDS = 365 * 24 * 60 * 60

/** The plugin's own decoder throws on a damaged cookie, in a listener where nothing catches it. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  }
  catch {
    return ''
  }
}

// The package's Nuxt types name a file that it does not ship, so its storages need this cast.
const cookie = piniaPluginPersistedstate.cookies({ sameSite: 'lax', maxAge: YEAR_SECONDS, decode }) as StorageLike

/** This cookie is in the page cache's key, so a page that reads it can still be cached. */
function useUnwatchedCookie(key: string): string | null {
  return readUnwatched(useRequestEvent(), () => cookie.getItem(key))
}

/** Shows: an options store that is kept in a cookie, so that the server renders the right theme. */
export const usePreferencesStore = defineStore('preferences', {
  /** `language` is the visitor's own choice, if they have made one. A page's language comes from its address. */
  state: (): { theme: Theme, language?: string } => ({ theme: 'system', language: undefined }),

  actions: {
    setTheme(theme: Theme): void {
      this.theme = theme
    },
    setLanguage(language: string): void {
      this.language = language
    },
  },

  shareWithTabs: ['theme', 'language'],
  persist: {
    storage: { getItem: useUnwatchedCookie, setItem: cookie.setItem },
    serializer: checkedJson(({ theme, language }) => THEMES.some(known => known === theme)
      && (language === undefined || typeof language === 'string') && { theme, language }),
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(usePreferencesStore, import.meta.hot))
