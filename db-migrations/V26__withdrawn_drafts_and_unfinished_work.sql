-- A withdrawn draft ends with the status 'rejected', which every release's programs know. Its last event tells it apart.

alter table version_event
    drop constraint version_event_action_check,
    add check (action in ('created', 'edited', 'submitted', 'approved', 'rejected', 'retired', 'withdrawn'));

create or replace function guard_version() returns trigger language plpgsql as $$
declare
    may_change text[] := case old.status || ' to ' || new.status
        when 'draft to draft' then array ['revision', 'rules']
        when 'draft to submitted' then array ['status']
        when 'draft to rejected' then array ['status']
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

-- Edits of a draft that are not yet a valid definition. They are no part of the version, and nothing calculates on them.
create table unfinished_work (
    product         code        not null,
    product_version ordinal     not null,
    author          text        not null,
    edits           json        not null,
    kept_at         timestamptz not null,
    primary key (product, product_version, author)
);
