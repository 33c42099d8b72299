-- A product's expected sales, and a basis that uses an assumption set.

alter table definition
    add column sales_policies      amount,
    add column sales_target_margin yearly_rate;

select create_part_table('sale', $$
    policy json   not null check (json_typeof(policy) = 'object'),
    weight amount not null
$$);

alter table basis
    alter column interest_form drop not null,
    add column use         code,
    add column use_version ordinal;
