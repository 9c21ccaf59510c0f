import type { EventHandler, EventHandlerRequest, H3Event } from 'h3'
import type * as v from 'valibot'
import { readInput } from './utils/input'
import { isFromPage } from './utils/visit'

interface BodyOptions<Schema extends v.GenericSchema> {
  body: Schema
  /** Replaces `body` for a form that one of the shop's pages posted without JavaScript. */
  pageBody?: v.GenericSchema<unknown, v.InferOutput<Schema>>
  /** The largest body, in bytes. */
  limit?: number
}

type PlainHandler<Reply> = (event: H3Event) => Reply
/** The body is read only when the handler asks, so that it can check the session first. */
type BodyHandler<Body, Reply> = (event: H3Event, readBody: () => Promise<Body>) => Reply

/**
 * A route that takes a body. `defineEventHandler` cannot tell a store which body it needs. Here one schema both checks
 * the body and gives its type to `api.send`.
 */
export function defineRoute<Schema extends v.GenericSchema, Reply>(
  options: BodyOptions<Schema>,
  handler: BodyHandler<v.InferOutput<Schema>, Reply>,
): EventHandler<{ body: v.InferInput<Schema> }, Reply>
/** The same as `defineEventHandler`. */
export function defineRoute<Reply>(handler: PlainHandler<Reply>): EventHandler<EventHandlerRequest, Reply>
export function defineRoute(
  ...args: [BodyOptions<v.GenericSchema>, BodyHandler<unknown, unknown>] | [PlainHandler<unknown>]
): EventHandler {
  if (args.length === 1) return defineEventHandler(args[0])
  const [{ body, pageBody = body, limit }, handler] = args
  return defineEventHandler(event => handler(event, () => readInput(event, isFromPage(event) ? pageBody : body, limit)))
}
