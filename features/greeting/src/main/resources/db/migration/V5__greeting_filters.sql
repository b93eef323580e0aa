-- A filtered page is merged from ranges of one of these two. An index for each combination of filters would make six,
-- and every greeting would be written to all of them twice.
create index greeting_by_channel on greeting (channel, status, seq desc);
create index greeting_by_owner_and_channel on greeting (owner, channel, status, seq desc);

create index greeting_by_age on greeting (created_at);
