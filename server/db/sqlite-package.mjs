// Plain JavaScript, since the install script uses it too.

/** @import Sqlite from 'better-sqlite3' */

/**
 * better-sqlite3 13 has its binaries in the package, but crashes on Node 20. There, 12.9 is the last version with a
 * binary to download. Both are optional dependencies, so that the one which cannot be installed stops nothing.
 */
export const SQLITE_PACKAGE = Number.parseInt(process.versions.node) >= 22 ? 'better-sqlite3-13' : 'better-sqlite3'

/** @returns {Promise<typeof Sqlite>} */
export async function loadSqlite() {
  try {
    const { default: Database } = await import(/* @vite-ignore */ SQLITE_PACKAGE)
    // The binary is loaded with the first database.
    new Database(':memory:').close()
    return Database
  }
  catch (cause) {
    const remedy = SQLITE_PACKAGE === 'better-sqlite3'
      ? 'Its install script must be allowed, and needs either github.com or a C++ compiler. Node 22 needs neither.'
      : 'It is an optional dependency, so do not omit those.'
    const problem = `The package ${SQLITE_PACKAGE} does not load on Node ${process.versions.node}.`
    throw new Error(`${problem} Install and build again with this Node. ${remedy}`, { cause })
  }
}
