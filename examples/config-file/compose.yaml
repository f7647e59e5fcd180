# The shop. Keep these comments: the on-call notes point at them.
x-worker: &worker
  image: shop/worker:1.10
  restart: On-Failure

services:
  web:
    image: shop/web:2.4
    restart: ALWAYS   # customers see this one
    ports: ["8080:80"]

  mailer:
    <<: *worker
    command: send-mail

  migrate:
    image: shop/web:2.4
    restart: 'never' # runs once

  proxy:
    image: shop/proxy:${TAG:-latest}
    restart: ${PROXY_RESTART:-unless-stopped}

  cache: { image: "redis:7" }
