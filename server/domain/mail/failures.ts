import * as v from 'valibot'
import { inEnglish, type Translate } from '#shared/messages'
import { explain } from '../../explain'

/** What nodemailer adds to its errors. */
const SmtpError = v.fallback(v.partial(v.object({
  code: v.string(),
  command: v.string(),
  response: v.string(),
  responseCode: v.number(),
})), {})
type SmtpError = v.InferOutput<typeof SmtpError>

const ADDRESS = /[^\s<>()"]+@[^\s<>()",;:]+/g
/** RFC 3463: a mailbox that does not exist or has moved, or that is closed or full. */
const RECIPIENT_STATUS = /^\d{3}[ -]5\.(?:1\.(?:[1-46]|10)|2\.[1-3])\b/
/** The sender's address, and security or policy. */
const SENDER_STATUS = /^\d{3}[ -]5\.(?:1\.[78]|7\.\d+)\b/
const SENDER_WORDS = /sender|send ?as|\bfrom\b|verif|relay|auth|spf|dkim|dmarc|quota|limit/i
const UNREACHABLE = ['ECONNECTION', 'EDNS', 'ESOCKET', 'ETIMEDOUT', 'ETLS']
const LONGEST_REASON = 400

export interface Failure {
  /** True if a retry cannot help. A wrong password or sender is not permanent: the merchant can fix it. */
  permanent: boolean
  /** For the back office. It contains no email address. */
  reason: string
  /** Safe to log. */
  facts: Omit<SmtpError, 'response'> & { message?: string }
}

/** Many servers check the sender only at RCPT TO or after DATA, so the command alone does not show what was wrong. */
function isPermanent({ command, response = '', responseCode = 0 }: SmtpError): boolean {
  if (responseCode < 500 || (command !== 'RCPT TO' && command !== 'DATA')) return false
  if (RECIPIENT_STATUS.test(response)) return true
  if (SENDER_STATUS.test(response) || SENDER_WORDS.test(response.replace(ADDRESS, ''))) return false
  // If in doubt, try again. These codes are rarely about the sender.
  return (command === 'RCPT TO' ? [501, 550, 551, 552, 556] : [552, 554]).includes(responseCode)
}

function reasonOf({ code, response }: SmtpError, message: string, t: Translate): string {
  // The server's reply is not shown here, since it may contain the credentials.
  if (code === 'EAUTH') return t('The mail server refused the user or the password in SMTP_URL.')
  const cause = UNREACHABLE.includes(code ?? '')
    ? t('The mail server in SMTP_URL could not be reached: {message}', { message })
    : message
  const words = response ? t('The mail server said: {response}', { response }) : cause
  return words.replace(ADDRESS, '…').replace(/\p{Cc}+/gu, ' ').slice(0, LONGEST_REASON)
}

/** Leave out `t` for a reason that is stored. */
export function failureOf(error: unknown, t: Translate = inEnglish): Failure {
  const smtpError = v.parse(SmtpError, error)
  const { response, ...facts } = smtpError
  const message = explain(error)
  // A server's reply often contains the customer's address, which must not be logged.
  const mayBePersonal = Boolean(response) || facts.code === 'EENVELOPE'
  return {
    permanent: isPermanent(smtpError),
    reason: reasonOf(smtpError, message, t),
    facts: { ...facts, message: mayBePersonal ? undefined : message },
  }
}
