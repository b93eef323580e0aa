-- The statement behind GET /api/greetings/{id}.
select * from greeting where id = :id;
