# The API, a worker, PostgreSQL and Redis. Settings come from the shell or a .env file: see docs/deployment.md.

x-varignon: &varignon
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 45s
  environment:
    DATABASE_URL: postgresql://varignon:${POSTGRES_PASSWORD:-varignon}@postgres:5432/varignon
    REDIS_URL: redis://redis:6379
    VARIGNON_PUBLIC_URL: ${VARIGNON_PUBLIC_URL:-http://127.0.0.1:3000}
    VARIGNON_ADMIN_TOKEN: ${VARIGNON_ADMIN_TOKEN:-}
    VARIGNON_SECRET_KEY: ${VARIGNON_SECRET_KEY:-}
    VARIGNON_METRICS_TOKEN: ${VARIGNON_METRICS_TOKEN:-}
    VARIGNON_ALLOWED_HOSTS: ${VARIGNON_ALLOWED_HOSTS:-}
    VARIGNON_TRUSTED_PROXIES: ${VARIGNON_TRUSTED_PROXIES:-}
    VARIGNON_LOG_LEVEL: ${VARIGNON_LOG_LEVEL:-}
    VARIGNON_DATABASE_CONNECTIONS: ${VARIGNON_DATABASE_CONNECTIONS:-}
    VARIGNON_MAX_REQUESTS: ${VARIGNON_MAX_REQUESTS:-}
    VARIGNON_SUBMISSIONS_PER_MINUTE: ${VARIGNON_SUBMISSIONS_PER_MINUTE:-}
    VARIGNON_BACKGROUND_NICE: ${VARIGNON_BACKGROUND_NICE:-}
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  api:
    <<: *varignon
    command: [serve, --host, 0.0.0.0, --no-worker]
    # On loopback alone: a TLS proxy stands in front.
    ports:
      - 127.0.0.1:3000:3000
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/health').then((reply) => process.exit(reply.ok ? 0 : 1))"]
      interval: 10s
      start_period: 30s

  worker:
    <<: *varignon
    command: [worker]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: varignon
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-varignon}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, varignon]
      interval: 2s
      retries: 30

  # Jobs are rebuilt from PostgreSQL, so Redis saves nothing.
  redis:
    image: redis:8
    restart: unless-stopped
    command: [redis-server, --save, '', --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

volumes:
  postgres:
