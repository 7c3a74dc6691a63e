import { accounts } from './accounts.js';
import { coursework } from './coursework.js';
import { integrations } from './integrations.js';
import { web } from './web.js';

const groups = [accounts, coursework, integrations, web];

export const apiModules = groups.flatMap(({ api }) => api);
export const workerModules = groups.flatMap(({ worker }) => worker);
