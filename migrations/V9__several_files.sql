-- The bytes of several files stand end to end, and the listing gives their names and sizes, and what was left out.
-- It is JSON, deflated, and null for a lone file that came with nothing else.
alter table submission_sources add column listing bytea;
alter table runs add column listing bytea;
