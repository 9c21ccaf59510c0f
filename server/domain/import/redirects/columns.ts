import { msg } from '#shared/messages'
import { namesOf } from '../columns'
import type { Format } from '../format'

export type RedirectField = 'from' | 'to' | 'command'

/** Shopify's own headers come first. Path, Target and Command are those of its API and of the apps that export it. */
export const REDIRECT_COLUMNS: Omit<Format<RedirectField>, 'read'> = {
  name: msg('Redirects'),
  names: namesOf({
    from: 'Redirect from|Path|From|From URL|From path|Old URL|Old path|Source URL|Source|Request path',
    to: 'Redirect to|Target|To|To URL|To path|New URL|New path|Target URL|Destination URL|Destination|Target path',
    command: 'Command',
  }),
  byPattern: () => undefined,
  unused: /^(?:id|row #|top row)$/i,
}
