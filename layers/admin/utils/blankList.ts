import type { ListFilter } from '#layers/admin/shared/versioned'

/** The state of a list store after `$reset`. */
export function blankList(): { page: null, filter: ListFilter, current: null } {
  return { page: null, filter: {}, current: null }
}
