-- A row says that the search has ended. It has no fault, and an empty diagnosis, if nothing was found.
create table diagnoses (
    result_id bigint primary key references results (id),
    fault     varchar(20),
    diagnosis bytea not null -- JSON, deflated
);
