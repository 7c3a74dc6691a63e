import { errorCode, errorMessage } from '../operator-error.js';

/** Node's network errors; PostgreSQL's connection, resource and shutdown classes; Prisma's equivalents. */
const OUTAGE_CODE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|(08|53|57P)\w+|P10(0[128]|17)|P20(24|28|37))$/;

/** The driver gives these no code, and Prisma passes some of PostgreSQL's on as text alone. */
const OUTAGE_MESSAGE =
  /Connection terminated|Query read timeout|timeout exceeded when trying to connect|is not queryable|the database system is|terminating connection|reach database server|Server has closed the connection/i;

/** Whether an error means that the database is away or saturated, so that the same request may succeed later. */
export function isOutage(error: unknown): boolean {
  return OUTAGE_CODE.test(errorCode(error) ?? '') || OUTAGE_MESSAGE.test(errorMessage(error));
}
