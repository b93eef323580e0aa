-- Migrations run unchanged on H2 and PostgreSQL. Never edit one that has been released.

create table account (
	username varchar(64) primary key,
	password_hash varchar(255) not null,
	role varchar(16) not null,
	enabled boolean not null,
	generation integer not null
);

create table token (
	id uuid primary key,
	secret_hash varchar(64) not null unique,
	username varchar(64) not null references account (username),
	generation integer not null,
	expires_at timestamp with time zone not null
);

create index token_by_expiry on token (username, expires_at);
