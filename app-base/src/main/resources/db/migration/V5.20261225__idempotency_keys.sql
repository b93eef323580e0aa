-- Migrations of the template are numbered V5.DATE, so every whole number is left for your own.
create table idempotency_key (
	owner varchar(520) not null,
	request_key varchar(255) not null,
	fingerprint varchar(32) not null,
	answer varchar,
	created_at timestamp with time zone not null,
	primary key (owner, request_key)
);

create index idempotency_key_by_age on idempotency_key (created_at);
