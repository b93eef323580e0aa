# Put the passwords that are named below into a file named .env, then: docker compose up --build
services:
  postgres:
    image: postgres:17-alpine
    environment:
      POSTGRES_DB: beanwright
      POSTGRES_USER: beanwright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: while the image sets a new database up, it listens on its socket only.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=beanwright"]
      interval: 5s
      retries: 12
    restart: unless-stopped

  # The Dockerfile holds this service's health check.
  app:
    build: .
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/beanwright
      SPRING_DATASOURCE_USERNAME: beanwright
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
# part accounts
      HELLO_ADMIN_PASSWORD: ${HELLO_ADMIN_PASSWORD:?set it in .env}
# end accounts
    ports:
      - "127.0.0.1:8080:8080"
    # Time for requests (30 s) and then running jobs (30 s) to end.
    stop_grace_period: 70s
    restart: unless-stopped

volumes:
  postgres:
