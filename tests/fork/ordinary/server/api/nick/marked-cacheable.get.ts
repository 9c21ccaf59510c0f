export default defineEventHandler(event => ({ nick: getCookie(event, 'nick') }))
