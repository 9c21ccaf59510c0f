export default defineEventHandler(event => ({ offer: `Half price for ${event.context.member}` }))
