# Two replicas on one trail. docs/service.md says how to make the files in secrets/.
x-replica: &replica
  build: .
  restart: unless-stopped
  stop_grace_period: 20s
  depends_on:
    grants: {condition: service_completed_successfully}
  environment:
    MECHRULES_AUDIT: postgresql://mechrules_server@postgres/mechrules
    PGPASSWORD: ${SERVER_PASSWORD:-${POSTGRES_PASSWORD}}
    MECHRULES_HTTP: 0.0.0.0:8443
    MECHRULES_TLS_CERT: /run/secrets/tls_cert
    MECHRULES_TLS_KEY: /run/secrets/tls_key
    MECHRULES_TOKENS: /run/secrets/tokens
  secrets: [tls_cert, tls_key, tokens]

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: mechrules
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    volumes: ["trail:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, mechrules]
      interval: 5s
      retries: 12
  # Only these two, which run once, act as the tables' owner.
  prepare:
    build: .
    command: [audit, prepare]
    depends_on:
      postgres: {condition: service_healthy}
    environment:
      MECHRULES_AUDIT: postgresql://mechrules@postgres/mechrules
      PGPASSWORD: ${POSTGRES_PASSWORD}
  grants:
    image: postgres:17
    command: [psql, --set, ON_ERROR_STOP=1, --file, /deploy/grants.sql, --file, /deploy/logins.sql]
    depends_on:
      prepare: {condition: service_completed_successfully}
    environment:
      PGHOST: postgres
      PGUSER: mechrules
      PGPASSWORD: ${POSTGRES_PASSWORD}
      SERVER_PASSWORD: ${SERVER_PASSWORD:-${POSTGRES_PASSWORD}}
      AUDITOR_PASSWORD: ${AUDITOR_PASSWORD:-}
    volumes: ["./deploy:/deploy:ro"]
  replica-1:
    <<: *replica
    ports: ["50051:50051", "8443:8443"]
  replica-2:
    <<: *replica
    ports: ["50052:50051", "8444:8443"]

secrets:
  tls_cert: {file: secrets/tls.crt}
  tls_key: {file: secrets/tls.key}
  tokens: {file: secrets/tokens}

volumes:
  trail:
