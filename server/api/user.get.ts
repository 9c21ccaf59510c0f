import { defineRoute } from '#server/utils/errors'
import { sessionOfCookie } from '#server/utils/session'

export default defineRoute(async event => ({ user: (await sessionOfCookie(event))?.user ?? null }))
