# Reads the tokens, POSTGRES_PASSWORD and DOCKER_GID from .env. See docs/deployment.md.
name: whetstone

x-service: &service
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    database: { condition: service_healthy }

x-database: &database
  DATABASE_URL: postgresql://whetstone:${POSTGRES_PASSWORD:?set it in .env, for instance to the output of openssl rand -hex 24}@database/whetstone

services:
  # Has the tokens, and no way to the engine.
  bot:
    <<: *service
    build: { context: ., target: bot }
    environment:
      <<: *database
      WHETSTONE_JUDGES: "0"
      DISCORD_TOKEN: ${DISCORD_TOKEN:-}
      SLACK_BOT_TOKEN: ${SLACK_BOT_TOKEN:-}
      SLACK_APP_TOKEN: ${SLACK_APP_TOKEN:-}
      WHETSTONE_SLACK_PREFIX: ${WHETSTONE_SLACK_PREFIX:-}
    volumes: ["data:/data"]

  # Has the engine, and no tokens.
  worker:
    <<: *service
    build: { context: ., target: worker }
    environment: *database
    group_add: ["${DOCKER_GID:?set it in .env, to the output of stat -c %g /var/run/docker.sock}"]
    volumes: ["data:/data", "/var/run/docker.sock:/var/run/docker.sock"]

  database:
    image: docker.io/library/postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: whetstone
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD, pg_isready, --host, localhost, --username, whetstone]
      interval: 5s
    volumes: ["database:/var/lib/postgresql/data"]

volumes:
  data:
  database:
