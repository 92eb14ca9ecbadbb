-- A run can be recorded, to be stepped through. Its assignment decides whether that is allowed; null for practice.
alter table runs add column assignment_id bigint;
alter table runs add column stepped boolean default false not null;
alter table runs add column wrong_entry bytea; -- JSON, deflated; where a diagnosis says that this input goes wrong
alter table runs add column recording bytea;   -- JSON, deflated; null until recorded, and if that failed

-- The kind of weakness that an explanation tells of, so that staff can list who has one.
alter table explanations add column weakness varchar(10);
create index explanations_by_weakness on explanations (weakness);
