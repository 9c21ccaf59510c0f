import { sessionOfCookie } from '#server/utils/session'

export default defineEventHandler(async event => ({ user: (await sessionOfCookie(event))?.user ?? null }))
