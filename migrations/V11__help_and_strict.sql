-- How much help students get. An assignment from before there was a choice keeps what it gave: the default is for those.
alter table assignments add column help varchar(30) default 'COUNTEREXAMPLES_AND_GROWTH' not null
    check (help in ('NONE', 'COUNTEREXAMPLES', 'COUNTEREXAMPLES_AND_GROWTH', 'EVERYTHING'));

-- Whether an input made for the program counts as a test. Like the forbidden calls, it is copied to what is to be judged.
alter table assignments add column strict boolean default false not null;
alter table submissions add column strict boolean default false not null;
alter table rejudge_items add column strict boolean default false not null;
