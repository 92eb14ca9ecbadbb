-- A rule is its names, sorted, with ', ' between them; '' forbids nothing. Whatever is to be judged takes a copy, so
-- that a later change to the assignment alters no verdict.
alter table tasks add column forbidden text default '' not null;
alter table submissions add column forbidden text default '' not null; -- as on receipt, or in the rejudge last applied
alter table rejudge_items add column forbidden text default '' not null;
alter table runs add column forbidden text default '' not null;
