-- Makes a table append-only:
--   create trigger append_only before update or delete or truncate on the_table
--       for each statement execute function refuse_change();
create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
end
$$;

-- docs/ledger.md gives the canonical form behind hash.
create table ledger_entry (
    sequence      bigint      primary key check (sequence > 0),
    recorded_at   timestamptz not null,
    kind          text        not null,
    subject       text        not null,
    actor         text        not null,
    note          text        not null,
    content_hash  text        not null,
    previous_hash text        not null unique, -- two entries with one parent would be a fork
    signer        text        not null,
    hash          text        not null,
    signature     text        not null
);

create index ledger_entry_by_subject on ledger_entry (kind, subject, sequence);

create trigger append_only before update or delete or truncate on ledger_entry
    for each statement execute function refuse_change();
