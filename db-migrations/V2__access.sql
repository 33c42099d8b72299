-- Accounts are disabled and never removed, so that a name in the ledger means one account for ever.
create table account (
    name            text        primary key,
    password_hash   text        not null,
    roles           text[]      not null check (roles <@ array ['designer', 'approver', 'auditor', 'admin']),
    disabled        boolean     not null,
    created_by      text        not null,
    created_at      timestamptz not null,
    reset_by        text[]      not null, -- everyone else who ever set its password
    password_set_at timestamptz not null
);

create unique index account_name_in_any_case on account (lower(name));

create trigger never_removed before delete or truncate on account
    for each statement execute function refuse_change();

create table api_token (
    id         uuid        primary key,
    account    text        not null references account,
    label      text        not null,
    digest     text        not null unique,
    created_at timestamptz not null,
    expires_at timestamptz not null,
    revoked_at timestamptz
);

create index api_token_by_account on api_token (account);

create trigger never_removed before delete or truncate on api_token
    for each statement execute function refuse_change();

create table browser_session (
    digest     text        primary key,
    account    text        not null references account,
    expires_at timestamptz not null
);

create index browser_session_by_account on browser_session (account);
