-- db-scheduler decides the names of this table and its columns.
create table scheduled_tasks (
	task_name varchar(100) not null,
	task_instance varchar(100) not null,
	task_data bytea,
	execution_time timestamp with time zone not null,
	picked boolean not null,
	picked_by varchar(50),
	last_success timestamp with time zone,
	last_failure timestamp with time zone,
	consecutive_failures integer,
	last_heartbeat timestamp with time zone,
	version bigint not null,
	primary key (task_name, task_instance)
);

-- With task_name first, PostgreSQL may prefer this to the primary key, and read a whole queue to find one job.
create index scheduled_tasks_by_due_time on scheduled_tasks (picked, task_name, execution_time);
