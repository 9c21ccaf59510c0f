import type { Audience } from '../po-files.mjs'

/** The files whose text only a merchant reads. It needs fewer languages, and shoppers do not download it. */
const BACK_OFFICE = [
  /admin|merchant|app\.config\.ts$|^layers\/translations\//i,
  /^server\/domain\/(?:backup|catalog\/description|export|import|mail\/failures|media\/(?!originals))/,
  /^server\/domain\/(?:fulfilment\/(?!withdraw)|orders\/states|payment-providers\/stripe\/refunds)/,
  /^shared\/(?:accents|catalog-import|contents|image-files|safe-href|schemas\/(?:look|rates|refund|units))\.ts$/,
  /^(?:server\/domain\/redirects\/(?:loops|rules)|shared\/schemas\/redirect)\.ts$/,
]

/** `path` is from the project's folder. */
export function audienceOf(path: string): Audience {
  return BACK_OFFICE.some(pattern => pattern.test(path.replaceAll('\\', '/'))) ? 'admin' : 'shop'
}
