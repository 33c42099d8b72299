-- The documents are json and not jsonb, which would rewrite the bytes that the ledger has signed.
create table run (
    id             bigint      primary key,
    type           text        not null,
    product        code,
    version        ordinal,
    seed           bigint,
    engine_version text        not null,
    release        text        not null,
    created_by     text        not null,
    created_at     timestamptz not null,
    request        json        not null,
    inputs         json        not null, -- a copy of every definition, table, scenario set and fit that it read
    rules          text        not null,
    rules_fired    json        not null,
    result         json        not null,
    foreign key (product, version) references product_version (product, version) match full
);

create sequence run_id owned by run.id;

create index run_by_person on run (created_by, id);
create index run_by_type on run (type, id);
create index run_by_time on run (created_at);

-- Every version among a run's inputs, so that the run is found under each of them.
create table run_version (
    run     bigint  not null references run,
    product code    not null,
    version ordinal not null,
    primary key (run, product, version),
    foreign key (product, version) references product_version (product, version)
);

create index run_by_product on run_version (product, run);
create index run_by_version on run_version (product, version, run);

create trigger append_only before update or delete or truncate on run
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on run_version
    for each statement execute function refuse_change();
