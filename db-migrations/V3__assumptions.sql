-- docs/database.md explains these tables, with sample queries.

create domain code          as text             check (value ~ '^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$');
create domain amount        as double precision check (value between 0 and 1e18);
create domain signed_number as double precision check (value between -1e18 and 1e18);
create domain yearly_rate   as double precision check (value between -0.99 and 0.9999);
create domain period_return as double precision check (value between -1 and 3);
create domain probability   as double precision check (value between 0 and 1);
create domain premium_share as double precision check (value between 0 and 5);
create domain signed_share  as double precision check (value between -1 and 1);
create domain volatility    as double precision check (value between 0 and 2);
create domain multiple      as double precision check (value between 0 and 1e6);
create domain life_age      as integer          check (value between 0 and 130);
create domain year_count    as integer          check (value between 1 and 131);
create domain ordinal       as integer          check (value >= 1);

-- Tables of rates and scenario sets

create table mortality_table (
    id            bigint      generated always as identity primary key,
    code          code        not null,
    version       ordinal     not null,
    kind          text        not null check (kind in ('mortality')),
    source        text        not null,
    original_hash text        check (original_hash ~ '^[0-9a-f]{64}$'),
    created_by    text        not null,
    created_at    timestamptz not null,
    unique (code, version)
);

create table mortality_rate (
    code        code        not null,
    version     ordinal     not null,
    age         life_age    not null, -- at issue for a select rate, else attained
    select_year integer     not null check (select_year >= 0), -- 0 for an ultimate rate
    rate        probability not null,
    primary key (code, version, select_year, age),
    foreign key (code, version) references mortality_table (code, version) deferrable initially deferred
);

create table scenario_set (
    id               bigint      generated always as identity primary key,
    code             code        not null,
    version          ordinal     not null,
    periods_per_year integer     not null check (periods_per_year in (1, 4, 12)),
    scenarios        ordinal     not null,
    periods          ordinal     not null,
    source           text        not null,
    original_hash    text        check (original_hash ~ '^[0-9a-f]{64}$'),
    created_by       text        not null,
    created_at       timestamptz not null,
    unique (code, version)
);

create table scenario (
    code    code            not null,
    version ordinal         not null,
    number  ordinal         not null,
    returns period_return[] not null,
    primary key (code, version, number),
    foreign key (code, version) references scenario_set (code, version) deferrable initially deferred
);

-- Rates go in first and their heading last, so that none can be added to a stored version.
create function refuse_late_row() returns trigger language plpgsql as $$
declare
    late boolean;
begin
    execute format('select exists (select from added join %I using (code, version))', tg_argv[0]) into late;
    if late then
        raise exception 'a stored % takes no more rows', tg_argv[0] using errcode = 'restrict_violation';
    end if;
    return null;
end
$$;

create trigger closed after insert on mortality_rate referencing new table as added
    for each statement execute function refuse_late_row('mortality_table');
create trigger closed after insert on scenario referencing new table as added
    for each statement execute function refuse_late_row('scenario_set');

create trigger append_only before update or delete or truncate on mortality_table
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on mortality_rate
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on scenario_set
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on scenario
    for each statement execute function refuse_change();
