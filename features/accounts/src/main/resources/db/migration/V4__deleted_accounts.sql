-- A deleted account leaves its row behind, so that the next holder of the name can be told from the last.
alter table account add column deleted boolean default false not null;
alter table account add column holder integer default 1 not null;
