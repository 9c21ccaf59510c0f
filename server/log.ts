import { destination, pino } from 'pino'

/** A driver's error may carry the values of its query, and a mailer's the recipient, so only these parts are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) }
  const code = 'code' in error ? error.code : undefined
  return { type: error.name, code, message: error.message, stack: error.stack }
}

/** JSON lines on standard output. Nothing secret or personal goes in. */
export const log = pino(
  { base: null, timestamp: pino.stdTimeFunctions.isoTime, serializers: { err: describeError } },
  // If nothing reads the output, lines are dropped rather than the shop brought to a halt.
  destination({ sync: false, maxLength: 4 * 1024 * 1024 }),
)
