/** The id of the customer whom a page shows as signed in. The API refuses to answer it for anyone else. */
export const SIGNED_IN_HEADER = 'x-signed-in-as'
