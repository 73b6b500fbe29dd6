# Gradebank on PostgreSQL and Redis. docs/administrators/install.md says what to put in .env.
name: gradebank

x-gradebank: &gradebank
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: &logging
    driver: local # it rotates its files
  environment:
    DATABASE_URL: postgres://gradebank@postgres:5432/gradebank
    # Apart from the URL, so that it may hold any character.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis:6379/0
    GRADEBANK_SECRET_KEY: ${GRADEBANK_SECRET_KEY:?Set GRADEBANK_SECRET_KEY in .env}
    GRADEBANK_URL: ${GRADEBANK_URL:?Set GRADEBANK_URL in .env}
    # The port is published on loopback, so only a proxy on this machine arrives, from one of Docker's own networks.
    GRADEBANK_TRUSTED_PROXIES: ${GRADEBANK_TRUSTED_PROXIES:-127.0.0.1,10.0.0.0/8,172.16.0.0/12,192.168.0.0/16}
    GRADEBANK_PROXY_COUNT: ${GRADEBANK_PROXY_COUNT:-}
    GRADEBANK_HSTS_SECONDS: ${GRADEBANK_HSTS_SECONDS:-}
    EMAIL_URL: ${EMAIL_URL:-}
    GRADEBANK_FROM_EMAIL: ${GRADEBANK_FROM_EMAIL:-}
    GRADEBANK_OIDC_ISSUER: ${GRADEBANK_OIDC_ISSUER:-}
    GRADEBANK_OIDC_CLIENT_ID: ${GRADEBANK_OIDC_CLIENT_ID:-}
    GRADEBANK_OIDC_CLIENT_SECRET: ${GRADEBANK_OIDC_CLIENT_SECRET:-}
    GRADEBANK_OIDC_DOMAINS: ${GRADEBANK_OIDC_DOMAINS:-}
    GRADEBANK_OIDC_NAME: ${GRADEBANK_OIDC_NAME:-}
    GRADEBANK_PASSWORDS: ${GRADEBANK_PASSWORDS:-}
    GRADEBANK_METRICS_TOKEN: ${GRADEBANK_METRICS_TOKEN:-}
    GRADEBANK_LMS_NETWORKS: ${GRADEBANK_LMS_NETWORKS:-}
    GRADEBANK_LMS_TIMEOUT_SECONDS: ${GRADEBANK_LMS_TIMEOUT_SECONDS:-}
    GRADEBANK_SWEEP_SECONDS: ${GRADEBANK_SWEEP_SECONDS:-}
    GRADEBANK_LOG_FORMAT: ${GRADEBANK_LOG_FORMAT:-}
    GRADEBANK_LOG_LEVEL: ${GRADEBANK_LOG_LEVEL:-}
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_started} # students do not need it

x-patience: &patience
  interval: 30s
  timeout: 20s
  retries: 3
  start_period: 5m

services:
  web: # it applies migrations, and the other two wait for that
    <<: *gradebank
    hostname: gradebank-web
    command: [gradebank, serve, --host, 0.0.0.0, --port, "8000", --processes, "${WEB_PROCESSES:-2}"]
    ports: ["127.0.0.1:${WEB_PORT:-8000}:8000"]
    volumes: ["backups:/backups"]
    healthcheck:
      <<: *patience
      test: [CMD, gradebank, health, web, --port, "8000"]

  worker:
    <<: *gradebank
    hostname: gradebank-worker # for the status page; mail goes under the name in GRADEBANK_URL
    command: [gradebank, worker, --no-scheduler, --concurrency, "${WORKER_PROCESSES:-2}"]
    healthcheck:
      <<: *patience
      test: [CMD, gradebank, health, worker]

  scheduler:
    <<: *gradebank
    hostname: gradebank-scheduler
    command: [gradebank, scheduler]
    healthcheck:
      <<: *patience
      test: [CMD, gradebank, health, scheduler]

  postgres:
    image: postgres:17
    restart: unless-stopped
    logging: *logging
    shm_size: 256mb
    # By default it would log the statement and the row of an error.
    command: [postgres, -c, log_min_error_statement=panic, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: gradebank
      POSTGRES_DB: gradebank
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, as the server that sets up a new volume listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, gradebank]
      interval: 5s
      timeout: 5s
      retries: 24

  redis: # it only wakes workers, so it needs to keep nothing
    image: redis:7
    restart: unless-stopped
    logging: *logging
    command: [redis-server, --port, "6379", --save, "", --appendonly, "no"]
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s
      timeout: 5s
      retries: 12

volumes:
  database:
  backups:
