// Its name sorts before those of the shop's own middleware, so it runs first.
export default defineEventHandler((event) => {
  if (event.path === '/greet/first-middleware') event.context.nick = getCookie(event, 'nick')
})
