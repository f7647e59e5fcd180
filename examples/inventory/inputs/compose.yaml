services:
  web:
    image: nginx
    restart: always
  worker:
    image: node
    restart: On-Failure # people type this file, so another letter case is read
  migrate:
    image: node
    restart: no # a name here, where YAML 1.1 would see false
  cache:
    image: redis
