import * as v from 'valibot'
import { msg } from '../messages'
import { AccountEmail, Email, optionalText, requiredText } from './fields'
import { msgWith } from './issue-message'

const MAX_PASSWORD = 128

const TypedPassword = v.pipe(
  v.string(msg('Enter your password.')),
  v.nonEmpty(msg('Enter your password.')),
  v.maxLength(MAX_PASSWORD, msgWith('{max, plural, other {Use at most # characters.}}', { max: MAX_PASSWORD })),
)

const NewPassword = v.pipe(TypedPassword, v.minLength(8, msg('Use at least 8 characters.')))

const Name = requiredText(msg('Enter your name.'), 100)

export const Credentials = v.object({ email: AccountEmail, password: TypedPassword })
export type Credentials = v.InferOutput<typeof Credentials>

export const Registration = v.object({ email: Email, name: Name, password: NewPassword })
export type Registration = v.InferOutput<typeof Registration>

export const Profile = v.object({ name: Name, language: v.optional(optionalText(35)) })
export type Profile = v.InferOutput<typeof Profile>

export const PasswordChange = v.object({ currentPassword: TypedPassword, newPassword: NewPassword })
export type PasswordChange = v.InferOutput<typeof PasswordChange>

export const ResetRequest = v.object({ email: AccountEmail })
export type ResetRequest = v.InferOutput<typeof ResetRequest>

export const PasswordReset = v.object({
  token: v.string(msg('Send the token from the link.')),
  password: NewPassword,
})
export type PasswordReset = v.InferOutput<typeof PasswordReset>

export const AccountDeletion = v.object({ password: TypedPassword })
export type AccountDeletion = v.InferOutput<typeof AccountDeletion>
