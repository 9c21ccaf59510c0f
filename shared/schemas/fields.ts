import * as v from 'valibot'
import { msg } from '../messages'
import { msgWith } from './issue-message'

/** Text that is marked with `msg`, or made by `msgWith`. */
type Message = v.ErrorMessage<v.BaseIssue<unknown>>

function tooLong(max: number): Message {
  return msgWith('{max, plural, other {Use at most # characters.}}', { max })
}

/** One line of text. Control characters are refused: they break mail headers, and PostgreSQL cannot store NUL. */
export function optionalText(max: number): v.GenericSchema<string> {
  return v.pipe(
    v.string(msg('Enter this as text.')),
    v.trim(),
    v.maxLength(max, tooLong(max)),
    v.regex(/^[^\p{Cc}\p{Cs}]*$/u, msg('Use one line of ordinary text.')),
  )
}

export function requiredText(whenEmpty: Message, max: number): v.GenericSchema<string> {
  return v.pipe(optionalText(max), v.nonEmpty(whenEmpty))
}

/** Text of several lines. */
export function longText(max: number): v.GenericSchema<string> {
  return v.pipe(
    v.string(msg('Enter this as text.')),
    v.transform(text => text.replace(/\r\n?/g, '\n').trim()),
    v.maxLength(max, tooLong(max)),
    v.check(text => !/[\p{Cc}\p{Cs}]/u.test(text.replace(/[\n\t]/g, '')), msg('Use ordinary text.')),
  )
}

export function wholeNumber(
  min: number,
  max: number,
  message: Message = msgWith('Enter a whole number from {min} to {max}.', { min, max }),
): v.GenericSchema<number> {
  return v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message))
}

export const Id = wholeNumber(1, Number.MAX_SAFE_INTEGER)

/** A checkbox, which is off unless it is sent. */
export const Checkbox = v.optional(v.boolean(msg('Send true or false.')), false)
/** @deprecated Use `Checkbox`. It is here, and not in utils/deprecated.ts, because forks import it by this path. */
export const Tick = Checkbox

const NOT_AN_EMAIL = msg('Enter an email address such as name@example.com.')

/** `bücher.example` as `xn--bcher-kva.example`: every mail server takes that form, and some browsers send no other. */
function withAsciiDomain(email: string): string {
  return email.replace(/(?<=@)(?=.*\P{ASCII})[\w.\P{ASCII}-]+$/u, (domain) => {
    try {
      return new URL(`http://${domain}`).hostname
    }
    catch {
      return domain
    }
  })
}

/** For finding an account, which may be older than the rules of `Email`. */
export const AccountEmail = v.pipe(
  requiredText(msg('Enter your email address.'), 254),
  v.toLowerCase(),
  v.transform(withAsciiDomain),
  v.rfcEmail(NOT_AN_EMAIL),
  v.regex(/@.+\./, NOT_AN_EMAIL),
)

/** An address that mail can be sent to, by the rules of SMTP. */
export const Email = v.pipe(
  AccountEmail,
  v.regex(/^(?=.{1,64}@)(?=.{0,254}$)/, msg('This address is too long for mail to reach it.')),
  v.regex(/^(?!\.|.*\.[.@])/, msg('Check the dots: none may come first, beside another, or just before the @.')),
)

/**
 * A list that keeps its stored value if it is left out, also by a form. A form that can empty it has a hidden input
 * with its name.
 */
export function keptList<List extends v.GenericSchema>(list: List): v.OptionalSchema<List, undefined> {
  return Object.assign(v.optional(list), { isKeptList: true })
}
