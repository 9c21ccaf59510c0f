import * as v from 'valibot'
import { RedirectFrom, RedirectTo } from '#shared/schemas/redirect'
import { Version, type Versioned } from './versioned'

export const RedirectInput = v.object({ from: RedirectFrom, to: RedirectTo, version: Version })
export type RedirectInput = v.InferOutput<typeof RedirectInput>

export type AdminRedirect = Versioned<RedirectInput & { id: number }>
