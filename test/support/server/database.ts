import { fromDesk } from './desk.js';

/** The address of a new database on the test run's PostgreSQL. */
export const freshDatabase = ({ migrated = true } = {}) => fromDesk(migrated ? 'migrated' : 'empty');
