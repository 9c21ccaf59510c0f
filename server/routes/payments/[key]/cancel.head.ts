// A program that checks the link must not give up the payment, as following it does.
export default defineEventHandler(event => sendRedirect(event, '/cart', 303))
