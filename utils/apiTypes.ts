// Finds a route's reply and body types from its name, such as `PATCH /api/cart/lines/${number}`.

import type { EventHandler } from 'h3'
import type { Serialize, Simplify } from 'nitropack/types'
import type { ApiRoutes } from '#build/types/api-routes'

/** Every route's name, as in `GET /api/products/:slug`. modules/route-types.ts makes the list from the files. */
export type ApiRouteName = keyof ApiRoutes
type NameWithParameter = Extract<ApiRouteName, `${string}/${':' | '*'}${string}`>

type SegmentMatches<Pattern, Segment>
  = Pattern extends `:${string}` | '*' ? true : Segment extends Pattern ? true : false

type Matches<Pattern, Name> = Pattern extends `**${string}`
  ? true
  : [Pattern, Name] extends [`${infer PatternHead}/${infer PatternRest}`, `${infer Head}/${infer Rest}`]
      ? SegmentMatches<PatternHead, Head> extends true ? Matches<PatternRest, Rest> : false
      : [Extract<Pattern | Name, `${string}/${string}`>] extends [never] ? SegmentMatches<Pattern, Name> : false

type MatchingPattern<Name, Pattern = NameWithParameter>
  = Pattern extends string ? Matches<Pattern, Name> extends true ? Pattern : never : never

/** For a name that ends in a query which the type checker cannot see, as in `/api/products${search}`. */
type NameBeforeSearch<Name, Known = ApiRouteName>
  = Known extends string ? [Known, Name] extends [Name, `${Known}${string}`] ? Known : never : never

/** The route that answers to a name, or `never`. */
type RouteOf<Name> = Name extends `${infer Path}?${string}`
  ? RouteOf<Path>
  : Name extends ApiRouteName ? Name : MatchingPattern<Name> | NameBeforeSearch<Name>

type HandlerOf<Name> = ApiRoutes[RouteOf<Name> & ApiRouteName]
type NamesWithoutRoute<Name> = Name extends string ? [RouteOf<Name>] extends [never] ? Name : never : never

/** `Value` if the route exists. If not, a text that makes the type checker's error say so. */
export type IfApiRoute<Name extends string, Value>
  = [NamesWithoutRoute<Name>] extends [never] ? Value : `There is no route ${Name}`

type ResultOf<Handler> = Handler extends (...args: never[]) => infer Result ? Awaited<Result> : never

/** A route's reply, as it is after JSON. */
export type ApiReply<Name extends string> = string extends Name
  ? unknown
  : [RouteOf<Name>] extends [never] ? unknown : Simplify<Serialize<ResultOf<HandlerOf<Name>>>>

/** A route's body. It is `unknown` for a route that does not say. */
export type ApiBody<Name extends string> = HandlerOf<Name> extends EventHandler<infer Request, unknown>
  ? unknown extends Request['body'] ? unknown : Request['body']
  : unknown
