-- docs/checks.md explains these tables.

alter table definition add column packs text[];

-- What the checks found when the version was submitted.
create table version_finding (
    product         code    not null,
    product_version ordinal not null,
    position        integer not null check (position >= 0),
    code            text    not null,
    severity        text    not null check (severity in ('error', 'regulatory', 'warning')),
    "row"           text    not null,
    message         text    not null,
    actual          text    not null,
    required        text    not null,
    fix             text    not null,
    source          text,
    primary key (product, product_version, position),
    foreign key (product, product_version) references product_version (product, version)
);

-- The regulatory findings that the approver accepted, by their code.
create table version_waiver (
    product         code    not null,
    product_version ordinal not null,
    position        integer not null check (position >= 0),
    code            text    not null,
    reason          text    not null,
    primary key (product, product_version, position),
    unique (product, product_version, code),
    foreign key (product, product_version) references product_version (product, version)
);

create function guard_waiver() returns trigger language plpgsql as $$
begin
    if not exists (select from product_version
                   where (product, version, status) = (new.product, new.product_version, 'submitted')) then
        raise exception 'only a submitted version takes a waiver' using errcode = 'restrict_violation';
    end if;
    return new;
end
$$;

create trigger only_drafts before insert on version_finding for each row execute function guard_part();
create trigger only_submitted before insert on version_waiver for each row execute function guard_waiver();
create trigger append_only before update or delete or truncate on version_finding
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on version_waiver
    for each statement execute function refuse_change();
