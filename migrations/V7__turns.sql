-- A job that takes long is done in turns. Between two it holds nothing but this row.
alter table jobs add column bookmark bytea; -- where to carry on, in the job's own form; null before its first turn ends
alter table jobs add column worked_millis bigint default 0 not null; -- the length of its turns so far
