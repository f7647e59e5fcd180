# yaml-language-server: $schema=./node_modules/@enumkit/cli/config.schema.json
pull:
  # With a server, leave this out and set DATABASE_URL.
  db: src/plain-database.ts
  out: src/generated
  # Its numbers are stars, and no codes.
  exclude: [reviews.stars]
enums:
  loans.state: { name: LoanState }
