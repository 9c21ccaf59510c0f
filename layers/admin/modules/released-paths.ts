import { createResolver, defineNuxtModule } from 'nuxt/kit'

/** Import paths that forks use, and the file that each one means now. */
const RELEASED_PATHS = {
  '#shared/admin/categories': '../shared/categories.ts',
  '#shared/admin/customers': '../shared/customers.ts',
  '#shared/admin/discounts': '../shared/discounts.ts',
  '#shared/admin/imports': '../../../shared/catalog-import.ts',
  '#shared/admin/media': '../shared/media.ts',
  '#shared/admin/orders': '../shared/orders.ts',
  '#shared/admin/pages': '../shared/pages.ts',
  '#shared/admin/products': '../shared/products.ts',
  '#shared/admin/settings': '../shared/settings.ts',
  '#shared/admin/stock': '../shared/stock.ts',
  '#shared/admin/variant-grid': '../shared/variant-grid.ts',
  '#shared/admin/versioned': '../shared/versioned.ts',
  '#server/utils/admin': '../server/utils/admin.ts',
  '#server/utils/imports': '../server/utils/deprecated-imports.ts',
}

/**
 * The `alias` option cannot do this. Nuxt puts its entries after `#shared`, and Vite takes the first alias that
 * matches. There is one entry for each file, so that a fork's own files in `shared/admin` are still found.
 */
export default defineNuxtModule({
  meta: { name: 'bodega-admin-released-paths' },
  setup(_options, nuxt) {
    const { resolve } = createResolver(import.meta.url)
    const aliases = Object.entries(RELEASED_PATHS).map(([path, file]): [string, string] => [path, resolve(file)])
    nuxt.options.alias = { ...Object.fromEntries(aliases), ...nuxt.options.alias }
  },
})
