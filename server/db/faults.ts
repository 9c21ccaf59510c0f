import { ShopError } from '#shared/errors'
import { codeOf, explain } from '../explain'
import { type Settings, SetupError } from '../settings'

const UNWRITABLE = /^(?:SQLITE_(?:READONLY|FULL|IOERR|CANTOPEN)|25006$|53100$)/
/** 25P03, 55P03 and 57014 are the server's own time limits, where its owner has set them. */
const AWAY = /^(?:SQLITE_BUSY|(?:08\w{3}|25P03|53300|55P03|57014|57P0\d|ECONN(?:REFUSED|RESET)|EPIPE|ETIMEDOUT|E(?:HOST|NET)(?:UNREACH|DOWN)|ENOTFOUND|EAI_AGAIN)$)/
/** The PostgreSQL driver gives these no code. */
const LOST = /^Connection terminated|is not queryable$|^timeout (?:expired|exceeded when trying to connect)/

/** For an error that is the database's trouble and will pass, what to tell the visitor. */
export function databaseFault(error: unknown): ShopError | undefined {
  if (UNWRITABLE.test(codeOf(error))) {
    return new ShopError('UNAVAILABLE', 'The shop cannot save anything just now. Please try again later.', { retryAfter: 60 })
  }
  if (AWAY.test(codeOf(error)) || LOST.test(explain(error))) {
    return new ShopError('UNAVAILABLE', 'The shop’s database does not answer. Please try again in a moment.', { retryAfter: 5 })
  }
}

/** Names the setting to look at. */
export function cannotOpen(settings: Pick<Settings, 'databaseUrl' | 'dataDir'>, error: unknown): SetupError {
  if (error instanceof SetupError) return error
  const place = settings.databaseUrl ? 'at DATABASE_URL' : `in DATA_DIR (${settings.dataDir})`
  return new SetupError(`Cannot open the database ${place}: ${explain(error)}`)
}
