-- H2 counts a character outside the Basic Multilingual Plane as two, so text columns are
-- twice as long as their limits. The owner is no foreign key: outside callers have no account.
create table greeting (
	id uuid primary key,
	seq bigint generated always as identity,
	owner varchar(520) not null,
	idempotency_key varchar(255),
	name varchar(400) not null,
	channel varchar(64) not null,
	status varchar(16) not null,
	attempts integer not null,
	failure_reason varchar(500),
	created_at timestamp with time zone not null
);

create unique index greeting_by_idempotency_key on greeting (owner, idempotency_key);
create index greeting_by_owner on greeting (owner, seq desc);
create index greeting_by_arrival on greeting (seq desc);
