-- Problems that their authors have opened for practice: to every account, or to the members of a course.
create table site_practice (
    problem_id bigint primary key references problems (id)
);

create table course_practice (
    course_id  bigint not null references courses (id),
    problem_id bigint not null references problems (id),
    primary key (course_id, problem_id)
);
