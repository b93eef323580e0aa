-- The transaction behind POST /api/greetings.
\set n random(1, 9000000000000000000)
-- The JDBC driver sends BEGIN along with the first statement, so the yardstick does too.
\startpipeline
begin;
insert into greeting (id, owner, idempotency_key, name, channel, status, attempts, failure_reason, created_at)
values (md5(:n::text)::uuid, 'user', null, 'Ada', 'hook', 'PENDING', 0, null, now());
\endpipeline
insert into scheduled_tasks (task_name, task_instance, task_data, execution_time, picked, version)
values ('deliver-hook', md5(:n::text)::uuid::text, null, now(), false, 1);
commit;
