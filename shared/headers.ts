/** Carries the id of the customer that the page shows as signed in. The API refuses if the session is another's. */
export const SIGNED_IN_HEADER = 'x-signed-in-as'
