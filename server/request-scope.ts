import { AsyncLocalStorage } from 'node:async_hooks'
import type { Language } from './catalogs'

/** What follows one request, or one mail, through every `await`. server/utils/visit.ts adds the visit. */
export interface RequestScope {
  language?: Language
}

// One for both: on Node 20, each AsyncLocalStorage in use slows every promise.
export const requestScope = new AsyncLocalStorage<RequestScope>()
