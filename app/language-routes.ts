import { createMemoryHistory, createWebHistory, type RouteRecordRaw, type RouterHistory } from 'vue-router'
import { prefixOf, splitLanguage } from '#shared/languages'

/**
 * The language's prefix is the router's base. So every language has the same routes, `route.path` is `/cart` on
 * `/de/cart`, and a plain `<NuxtLink to="/cart">` stays in the language.
 */
export function historyInLanguage(base = '/'): RouterHistory {
  const language = useLanguage()
  const root = base.replace(/\/$/, '')
  const history = (import.meta.client ? createWebHistory : createMemoryHistory)(root + prefixOf(language) || '/')
  // The router's own would give a second prefix to a path that has one.
  history.createHref = path => root + language.localHref(path)
  return history
}

/** Routes for a path that has a language in it. Another language needs a page load, since all state is in this one. */
export function prefixedRoutes(): RouteRecordRaw[] {
  const { code, offered } = useLanguage()
  if (!offered.length) return []
  return [
    { path: `/${code}/:rest(.*)*`, redirect: to => splitLanguage(to.fullPath, offered).rest },
    {
      path: `/:language(${offered.join('|')})/:rest(.*)*`,
      component: {},
      beforeEnter: to => navigateTo(to.fullPath, { external: true }),
    },
  ]
}
