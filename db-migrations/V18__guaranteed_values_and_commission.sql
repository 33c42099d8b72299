-- Benefits that are not guaranteed, the shareholders' share, categories of expense, clawback, rebalancing and fees on
-- withdrawals. The guaranteed basis and a basis's own bonuses are rows of the tables that exist.

alter table basis
    add column non_guaranteed     boolean,
    add column shareholders_share probability;

alter table benefit_row add column guaranteed boolean;

alter table expense_row
    add column category text check (category in ('commission', 'acquisition', 'maintenance', 'overhead')),
    add column clawback probability[];

alter table definition add column rebalancing text check (rebalancing in ('never', 'yearly'));

select create_part_table('withdrawal_fee_row', $$
    name           text,
    years_first    ordinal,
    years_last     ordinal check (years_last >= years_first),
    ages_first     integer check (ages_first >= 0),
    ages_last      integer check (ages_last >= ages_first),
    of_withdrawal  probability,
    per_withdrawal amount,
    formula        text
$$);
