import * as v from 'valibot'
import { requiredText } from './schemas/fields'

export const NewTip = v.object({ text: requiredText('Write your tip.', 100) })
export type NewTip = v.InferOutput<typeof NewTip>

export interface Tips {
  items: string[]
}
