import * as v from 'valibot'
import { msg } from '../messages'
import { requiredText } from './fields'

/** Codes are kept in capitals, so that any letter case finds them. */
export const CodeText = v.pipe(requiredText(msg('Enter a code.'), 40), v.toUpperCase())

export const EnteredCode = v.object({ code: CodeText })
