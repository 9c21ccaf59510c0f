declare module 'nuxt/schema' {
  interface CustomAppConfig {
    shopThemes?: Record<string, string>
  }
}

/** The themes beside the default, as a description by id. Any app.config.ts can add one. See docs/themes.md. */
export function useAddedThemes(): Record<string, string> {
  return useAppConfig().shopThemes ?? {}
}
