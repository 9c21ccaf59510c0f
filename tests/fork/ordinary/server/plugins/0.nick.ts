export default defineNitroPlugin((nitro) => {
  nitro.hooks.hook('request', (event) => {
    if (event.path === '/greet/request-hook') event.context.nick = getCookie(event, 'nick')
  })
})
