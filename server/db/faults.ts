import { ShopError } from '#shared/errors'
import { codeOf, explain } from '../explain'
import { t } from '../language'
import { type Settings, SetupError } from '../settings'

const UNWRITABLE = /^(?:SQLITE_(?:READONLY|FULL|IOERR|CANTOPEN)|25006$|53100$)/
const UNREACHABLE = new RegExp(`^(?:${[
  'SQLITE_BUSY.*',
  // PostgreSQL's codes. 25P03, 55P03 and 57014 are the server's own time limits, if its owner has set them.
  '08\\w{3}|25P03|53300|55P03|57014|57P0\\d',
  'ECONN(?:REFUSED|RESET)|EPIPE|ETIMEDOUT|E(?:HOST|NET)(?:UNREACH|DOWN)|ENOTFOUND|EAI_AGAIN',
].join('|')})$`)
/** The PostgreSQL driver gives these errors no code, so they are matched by their message. */
const CONNECTION_LOST = /^Connection terminated|is not queryable$|^timeout (?:expired|exceeded when trying to connect)/

/** The error to show the visitor for a temporary database failure. Undefined for any other error. */
export function databaseFault(error: unknown): ShopError | undefined {
  if (UNWRITABLE.test(codeOf(error))) {
    const message = t('The shop cannot save anything just now. Please try again later.')
    return new ShopError('UNAVAILABLE', message, { retryAfter: 60 })
  }
  if (UNREACHABLE.test(codeOf(error)) || CONNECTION_LOST.test(explain(error))) {
    const message = t('The shop’s database does not answer. Please try again in a moment.')
    return new ShopError('UNAVAILABLE', message, { retryAfter: 5 })
  }
}

/** The error for a database that cannot be opened. It names the setting to check. */
export function cannotOpen(settings: Pick<Settings, 'databaseUrl' | 'dataDir'>, error: unknown): SetupError {
  if (error instanceof SetupError) return error
  const place = settings.databaseUrl ? 'at DATABASE_URL' : `in DATA_DIR (${settings.dataDir})`
  return new SetupError(`Cannot open the database ${place}: ${explain(error)}`)
}
