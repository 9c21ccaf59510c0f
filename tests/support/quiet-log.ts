import { log } from '../../server/log'

// Tests cause failures on purpose. Those that check the log read it from a server's own output.
log.level = 'silent'
