import { redirectIfMoved } from '../utils/redirects'

// Redirects are looked up after a 404, in server/error-handler.ts. But an old shop's `/?p=12` is never one.
export default defineEventHandler(event => event.path.startsWith('/?') ? redirectIfMoved(event) : undefined)
