export default defineEventHandler(() => 'The lookbook')
