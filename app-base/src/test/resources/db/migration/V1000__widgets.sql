create table widget (
	id bigint generated always as identity primary key,
	version bigint not null,
	owner varchar(520) not null,
	name varchar(100) not null
);

create table part (
	widget bigint not null references widget (id),
	widget_key integer not null,
	quantity integer not null,
	primary key (widget, widget_key)
);
