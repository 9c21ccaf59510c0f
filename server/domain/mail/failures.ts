import * as v from 'valibot'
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
  /** This mail will never be taken. A wrong password or sender is not that: the merchant can mend it. */
  permanent: boolean
  /** For the back office. Like the rest of the mail's row, it holds no address. */
  reason: string
  /** Safe to log. */
  facts: Omit<SmtpError, 'response'> & { message?: string }
}

/** Many servers judge the sender only at RCPT TO or after DATA, so the command alone does not say whose fault it is. */
function isPermanent({ command, response = '', responseCode = 0 }: SmtpError): boolean {
  if (responseCode < 500 || (command !== 'RCPT TO' && command !== 'DATA')) return false
  if (RECIPIENT_STATUS.test(response)) return true
  if (SENDER_STATUS.test(response) || SENDER_WORDS.test(response.replace(ADDRESS, ''))) return false
  // In doubt the mail is tried again. These are the codes that seldom mean the sender.
  return (command === 'RCPT TO' ? [501, 550, 551, 552, 556] : [552, 554]).includes(responseCode)
}

function reasonOf({ code, response }: SmtpError, message: string): string {
  // The server's words may repeat what it was sent.
  if (code === 'EAUTH') return 'The mail server refused the user or the password in SMTP_URL.'
  const cause = UNREACHABLE.includes(code ?? '') ? `The mail server in SMTP_URL could not be reached: ${message}` : message
  const words = response ? `The mail server said: ${response}` : cause
  return words.replace(ADDRESS, '…').replace(/\p{Cc}+/gu, ' ').slice(0, LONGEST_REASON)
}

export function failureOf(error: unknown): Failure {
  const smtpError = v.parse(SmtpError, error)
  const { response, ...facts } = smtpError
  const message = explain(error)
  // A server's own words often repeat the customer's address.
  const mayBePersonal = Boolean(response) || facts.code === 'EENVELOPE'
  return {
    permanent: isPermanent(smtpError),
    reason: reasonOf(smtpError, message),
    facts: { ...facts, message: mayBePersonal ? undefined : message },
  }
}
