name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      matrix:
        node: [20, 24]
    services:
      postgres:
        image: postgres:15
        env:
          POSTGRES_DB: test
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ["5432:5432"]
        options: --health-cmd pg_isready --health-interval 5s --health-retries 20
      mariadb:
        image: mariadb:10.11
        env:
          MARIADB_DATABASE: test
          MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: "1"
        ports: ["3306:3306"]
        options: --health-cmd "healthcheck.sh --connect --innodb_initialized" --health-interval 5s --health-retries 20
    env:
      POSTGRES_URL: postgres://postgres@127.0.0.1:5432/test
      MYSQL_URL: mysql://root@127.0.0.1:3306/test
      REQUIRE_DATABASE_SERVERS: "1"
      REQUIRE_GO: "1"
      FULL_TESTS: "1"
    steps:
      - uses: actions/checkout@v4
        with:
          # The install test clones this checkout.
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/setup-go@v5
        with:
          go-version: stable
          cache: false
      - run: pnpm install --frozen-lockfile
      - run: pnpm run lint
      - run: pnpm run typecheck
      - run: npm test
      - uses: mamba-org/setup-micromamba@v2
      - run: pnpm install --frozen-lockfile && pnpm test && pnpm run test:mysql-8
        working-directory: drivers
      - run: npm run example
      - run: npm run bench -- --smoke
      # The runner's image has Chromium.
      - run: pnpm run test:release
