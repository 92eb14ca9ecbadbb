-- Made when a scoreboard is first looked at.
create table scoreboard_settings (
    course_id   bigint primary key, -- 0: the practice scoreboard, hence no foreign key
    audience    varchar(10) not null check (audience in ('STAFF', 'MEMBERS', 'PUBLIC')),
    real_names  boolean not null,
    scoring     varchar(10) not null check (scoring in ('POINTS', 'ICPC')),
    alias_salt  varchar(64) not null,
    link_secret varchar(64) not null unique -- opens the scoreboard only while the audience is PUBLIC
);

-- An assignment without a row has the defaults.
create table assignment_scoreboards (
    assignment_id bigint primary key references assignments (id),
    scoring       varchar(10) not null check (scoring in ('POINTS', 'ICPC')),
    staff_only    boolean,                 -- null: for as long as it is an exam
    freeze_at     timestamp with time zone -- null: no freeze, or thawed
);

-- The versions that a course's problems move to if this rejudge is applied.
create table rejudge_pins (
    rejudge_id bigint not null references rejudges (id),
    task_id    bigint not null references tasks (id),
    version_id bigint not null references problem_versions (id),
    primary key (rejudge_id, task_id)
);
