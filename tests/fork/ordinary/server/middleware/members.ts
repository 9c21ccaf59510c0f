const FOR_MEMBERS = /^\/(?:products\/reading-chair|api\/products\/porcini-lamp|api\/members)\b/

export default defineEventHandler((event) => {
  if (!FOR_MEMBERS.test(event.path)) return
  const member = getCookie(event, 'member')
  if (!member) throw createError({ statusCode: 403, message: 'For members only.' })
  event.context.member = member
})
