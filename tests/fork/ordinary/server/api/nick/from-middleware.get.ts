export default defineEventHandler(event => ({ nick: String(event.context.nick ?? 'stranger') }))
