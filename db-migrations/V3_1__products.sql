-- Products and the life of their versions

create table product (
    code code primary key
);

create unique index product_code_in_any_case on product (lower(code));

create table product_version (
    id             bigint      generated always as identity primary key,
    product        code        not null references product,
    version        ordinal     not null,
    revision       ordinal     not null, -- goes up with each edit of the draft
    status         text        not null check (status in ('draft', 'submitted', 'approved', 'rejected', 'retired')),
    effective_date date,
    retired_date   date,
    rules          text        not null, -- DRL, for reading and comparing: it is never compiled
    created_by     text        not null,
    created_at     timestamptz not null,
    unique (product, version),
    check ((effective_date is not null) = (status in ('approved', 'retired'))),
    check ((retired_date is not null) = (status = 'retired'))
);

create function guard_version() returns trigger language plpgsql as $$
declare
    may_change text[] := case old.status || ' to ' || new.status
        when 'draft to draft' then array ['revision', 'rules']
        when 'draft to submitted' then array ['status']
        when 'submitted to approved' then array ['status', 'effective_date']
        when 'submitted to rejected' then array ['status']
        when 'approved to retired' then array ['status', 'retired_date']
        else array []::text[] end;
begin
    if to_jsonb(old) - may_change <> to_jsonb(new) - may_change then
        raise exception '% version % is %: this change is refused', old.product, old.version, old.status
            using errcode = 'restrict_violation';
    end if;
    return new;
end
$$;

create trigger guarded before update on product_version for each row execute function guard_version();
create trigger never_removed before delete or truncate on product_version
    for each statement execute function refuse_change();

create table version_event (
    id              bigint      generated always as identity primary key,
    product         code        not null,
    product_version ordinal     not null,
    action          text        not null
        check (action in ('created', 'edited', 'submitted', 'approved', 'rejected', 'retired')),
    actor           text        not null,
    happened_at     timestamptz not null,
    reason          text,
    flag            text, -- why an auditor should look at this approval
    foreign key (product, product_version) references product_version (product, version),
    check (reason is not null or action in ('created', 'edited'))
);

create index version_event_by_version on version_event (product, product_version);

create table version_pin (
    product         code    not null,
    product_version ordinal not null,
    kind            text    not null check (kind in ('table', 'scenario-set')),
    code            code    not null,
    version         ordinal not null,
    primary key (product, product_version, kind, code)
);

create trigger append_only before update or delete or truncate on product
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on version_event
    for each statement execute function refuse_change();
