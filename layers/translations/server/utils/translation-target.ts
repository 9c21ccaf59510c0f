import type { H3Event } from 'h3'
import { textParam } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'
import { requireTarget, type Target } from '../domain/languages'

export function targetParam(event: H3Event): Promise<Target> {
  return requireTarget(useDb(), useSettings(), textParam(event, 'lang'))
}
