export default defineEventHandler((event) => {
  if (event.path === '/greet/last-middleware' || event.path === '/api/nick/from-middleware') {
    event.context.nick = getCookie(event, 'nick')
  }
})
