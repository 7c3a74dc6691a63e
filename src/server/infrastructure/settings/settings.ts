import type { Environment } from './environment.js';

export interface ProcessOptions {
  /** `DATABASE_URL`, or the address of the embedded PostgreSQL. */
  databaseUrl: string;
  host?: string;
  demo?: boolean;
}

const DEFAULT_HOST = '127.0.0.1';
const DEFAULT_PORT = 3000;

/** The checked settings of one process. docs/deployment.md describes each. */
export class Settings {
  readonly databaseUrl: string;
  readonly databaseConnections: number;
  readonly redisUrl?: string;
  readonly adminToken?: string;
  readonly metricsToken?: string;
  readonly secretKey?: string;
  /** Lower-case hosts, each with or without a port. */
  readonly allowedHosts: readonly string[];
  readonly trustedProxies: readonly string[];
  readonly maxRequests: number;
  /** For one student in one assignment. */
  readonly submissionsPerMinute: number;
  /** The Unix niceness of workers and of the engine's processes. */
  readonly backgroundNice: number;
  readonly logLevel: string;
  /** The address that the API listens on. */
  readonly host: string;
  readonly demo: boolean;
  private readonly givenPublicUrl?: string;
  private port = DEFAULT_PORT;

  constructor(environment: Environment, { databaseUrl, host = DEFAULT_HOST, demo = false }: ProcessOptions) {
    this.databaseUrl = databaseUrl;
    this.databaseConnections = environment.VARIGNON_DATABASE_CONNECTIONS;
    this.redisUrl = environment.REDIS_URL;
    this.adminToken = environment.VARIGNON_ADMIN_TOKEN;
    this.metricsToken = environment.VARIGNON_METRICS_TOKEN;
    this.secretKey = environment.VARIGNON_SECRET_KEY;
    this.allowedHosts = environment.VARIGNON_ALLOWED_HOSTS;
    this.trustedProxies = environment.VARIGNON_TRUSTED_PROXIES;
    this.maxRequests = environment.VARIGNON_MAX_REQUESTS;
    this.submissionsPerMinute = environment.VARIGNON_SUBMISSIONS_PER_MINUTE;
    this.backgroundNice = environment.VARIGNON_BACKGROUND_NICE;
    this.logLevel = environment.VARIGNON_LOG_LEVEL;
    this.givenPublicUrl = environment.VARIGNON_PUBLIC_URL;
    this.host = host;
    this.demo = demo;
  }

  /** The origin that browsers and LMSs use, with no trailing slash. Read it when needed: it can depend on the port. */
  get publicUrl(): string {
    const reachable = ['0.0.0.0', '::'].includes(this.host) ? DEFAULT_HOST : this.host;
    return this.givenPublicUrl ?? `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${this.port}`;
  }

  /** With `--port 0` the system chooses the port, which is known only once it is open. */
  listeningOn(port: number): void {
    this.port = port;
  }
}
