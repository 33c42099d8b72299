-- What people have said of a submitted version of a product or of an assumption set.
create sequence version_comment_id;

create table version_comment (
    id              bigint      primary key,
    product         code        not null,
    product_version ordinal     not null,
    text            text        not null,
    created_by      text        not null,
    created_at      timestamptz not null,
    foreign key (product, product_version) references product_version (product, version)
);

create index version_comment_by_version on version_comment (product, product_version);

create trigger append_only before update or delete or truncate on version_comment
    for each statement execute function refuse_change();
