import type { Nitro } from 'nitropack/types'
import { addTypeTemplate, defineNuxtModule, updateTemplates } from 'nuxt/kit'

const FILE = 'types/api-routes.d.ts'
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']
/** server/api/[...unknown].ts answers 404. If it counted as a route, every misspelt path would be valid. */
const NOT_FOUND_ROUTE = '/api/**:unknown'

function listRoutes({ scannedHandlers, options }: Nitro): string[] {
  const files = new Map<string, string>()
  for (const { route, method, handler } of [...scannedHandlers, ...options.handlers]) {
    if (!route?.startsWith('/api/') || route === NOT_FOUND_ROUTE) continue
    // A file without a method in its name takes the methods that have no file of their own.
    if (method) files.set(`${method.toUpperCase()} ${route}`, handler)
    else for (const other of METHODS) if (!files.has(`${other} ${route}`)) files.set(`${other} ${route}`, handler)
  }
  return [...files].map(([name, file]) =>
    `  ${JSON.stringify(name)}: typeof import(${JSON.stringify(file.replace(/\.ts$/, ''))}).default`)
}

/**
 * Writes the type `ApiRoutes`, which has each route's handler under a name such as `POST /api/cart/lines`. Nitro's own
 * `InternalApi` has only the replies, not the bodies, and its `$fetch` accepts a path that does not exist.
 */
export default defineNuxtModule({
  meta: { name: 'bodega-route-types' },
  setup(_options, nuxt) {
    let routes: string[] = []
    addTypeTemplate({ filename: FILE, getContents: () => `export interface ApiRoutes {\n${routes.join('\n')}\n}\n` })

    nuxt.hook('nitro:init', (nitro) => {
      routes = listRoutes(nitro)
      // In development, Nitro calls this when a route file is added or removed.
      nitro.hooks.hook('types:extend', async () => {
        routes = listRoutes(nitro)
        if (nuxt.options.dev) await updateTemplates({ filter: template => template.filename === FILE })
      })
    })
  },
})
