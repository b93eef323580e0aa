create table scheduled_tasks (
	task_name varchar, task_instance varchar, task_data bytea, picked boolean, picked_by varchar,
	consecutive_failures integer, version bigint,
	execution_time timestamp with time zone, last_heartbeat timestamp with time zone,
	last_success timestamp with time zone, last_failure timestamp with time zone
);
