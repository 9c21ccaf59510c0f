// What the shop adds to Nitro's types.

declare module 'nitropack/types' {
  interface NitroRouteConfig {
    /** Lets a cached page call this API route. Its reply must change only when the catalogue's revision does. */
    pageCache?: boolean
  }
  interface NitroRouteRules {
    pageCache?: boolean
  }
}

// Nuxt's types reach the same interfaces by this name.
declare module 'nitropack' {
  interface NitroRouteConfig {
    pageCache?: boolean
  }
  interface NitroRouteRules {
    pageCache?: boolean
  }
}

declare global {
  interface ImportMeta {
    /** Whether Nitro's file server is in the build. Set by modules/nitro-setup.ts. */
    serveStatic: boolean
  }
}

export {}
