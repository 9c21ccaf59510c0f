import { localPath } from '#shared/paths'

export interface ReturnPath {
  /** Where to go after signing in: the `next` of the query, if it is a path on this site. */
  next: string
  /** A query string that passes `next` on, such as from the sign-in page to the registration page. */
  search: string
}

export function useReturnPath(): ReturnPath {
  const wanted = localPath(useRoute().query.next, '')
  return { next: wanted || '/account', search: wanted && `?next=${encodeURIComponent(wanted)}` }
}
