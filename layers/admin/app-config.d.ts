declare module 'nuxt/schema' {
  interface CustomAppConfig {
    /** More links for the back office's menu. Nuxt joins the lists of all layers. Mark a `label` with `msg`. */
    adminScreens?: { section: 'Sell' | 'Catalogue' | 'Settings', label: string, to: `/admin/${string}` }[]
  }
}

export {}
