-- Lines of tab-separated values, named by their SHA-256. Lists share the parts that they have in common.
create table policy_part (
    hash  text  primary key check (hash ~ '^[0-9a-f]{64}$'),
    lines bytea not null
);

create table policy_list (
    id       bigint primary key,
    document json   not null -- the bytes that the ledger has signed; it names the list's parts
);

create sequence policy_list_id owned by policy_list.id;

-- A request that was sent to run in the background.
create table job (
    id             bigint      primary key,
    type           text        not null,
    products       text[]      not null,
    policy_list    bigint      references policy_list,
    replay_of      bigint      references run,
    engine_version text        not null,
    created_by     text        not null,
    created_at     timestamptz not null,
    request        json        not null,
    inputs         json -- a replay's, or a portfolio's as pinned when it was sent, since workers cannot check the catalog
);

create sequence job_id owned by job.id;

create table job_state (
    job        bigint primary key references job,
    status     text   not null default 'queued'
        check (status in ('queued', 'running', 'succeeded', 'failed', 'cancelled')),
    done       bigint not null default 0, -- a portfolio's chunks, or else scenarios
    queued     bigint not null default 0, -- the chunks that have gone to the queue, done or not
    total      bigint not null,
    groups     int[]  not null default '{}', -- a hash of each group in the chunks so far, and their longest series,
    periods    int    not null default 0, -- so that a run with too many fails before the rest are calculated
    started_at timestamptz,
    ended_at   timestamptz,
    run        bigint unique references run,
    outcome    json   not null default '{}' -- why it has no run, or what its replay found
);

create index job_state_unfinished on job_state (job) where ended_at is null;

-- Kept only until the job ends.
create table job_chunk (
    job   bigint  not null references job,
    index integer not null,
    sums  bytea   not null,
    primary key (job, index)
);

-- JobRunr makes its own tables here: a set for each queue and engine version.
create schema if not exists queues;

create trigger append_only before update or delete or truncate on policy_part
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on policy_list
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on job
    for each statement execute function refuse_change();
