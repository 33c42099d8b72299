-- Definitions. The two temporary tables only lend their columns to the others.

create temporary table part (
    product         code    not null,
    product_version ordinal not null,
    place           text    not null, -- such as charges[1]; empty for the definition itself
    owner           text,             -- the place of the part that holds this one
    field           text    not null, -- the owner's field that holds it
    position        integer not null check (position >= 0),
    given_empty     text[],           -- fields written as [] or {}, as against left out
    primary key (product, product_version, place)
) on commit drop;

create temporary table yearly_row (
    like part including all,
    name        text,
    years_first ordinal,
    years_last  ordinal, -- null for a span with no end
    check (years_last is null or (years_first is not null and years_first <= years_last))
) on commit drop;

create table definition (
    like part including all,
    code                 code not null check (code = product),
    name                 text not null,
    description          text,
    kind                 text not null check (kind in ('traditional', 'unit-linked')),
    currency             text not null check (currency ~ '^[A-Z]{3}$'),
    step                 text check (step in ('annual', 'monthly')),
    term_form            text not null check (term_form in ('whole-life', 'stated')),
    term_name            text check (term_name in ('whole-life')),
    term_years           year_count,
    term_to_age          year_count,
    term_offered         text[],
    premium_term_form    text check (premium_term_form in ('whole-life', 'stated')),
    premium_term_name    text check (premium_term_name in ('whole-life')),
    premium_term_years   year_count,
    premium_term_to_age  year_count,
    premium_term_offered text[],
    claims               text check (claims in ('end-of-step', 'immediate', 'start-of-step')),
    deaths_within_year   text check (deaths_within_year in ('uniform', 'constant-force')),
    lives                text check (lives in ('single', 'first-death', 'last-survivor')),
    when_fund_runs_out   text check (when_fund_runs_out in ('lapse', 'continue')),
    unique (product, product_version)
);

create table attribute (
    like part including all,
    name              text not null,
    type              text not null check (type in ('text', 'number', 'flag')),
    allowed_values    text[],
    by_default_number signed_number,
    by_default_text   text,
    by_default_flag   boolean
);

create table fund (
    like part including all,
    name  text        not null,
    share probability not null
);

create table condition (
    like part including all,
    key           text not null, -- the attribute that is tested
    form          text not null check (form in ('equals', 'one-of', 'range')),
    value_number  signed_number,
    value_text    text,
    value_flag    boolean,
    values_number signed_number[],
    values_text   text[],
    values_flag   boolean[],
    min           signed_number,
    max           signed_number,
    above         signed_number,
    below         signed_number,
    check (field in ('when', 'unless')),
    check (num_nonnulls(value_number, value_text, value_flag) = (form = 'equals')::integer),
    check (num_nonnulls(values_number, values_text, values_flag) = (form = 'one-of')::integer)
);

create table eligibility_row (
    like part including all,
    name    text,
    outcome text not null check (outcome in ('decline', 'refer')),
    reason  text not null
);

create table mortality_row (
    like yearly_row including all,
    table_code            code,
    table_version         ordinal,
    from_age              life_age,
    rates                 probability[],
    select_from_age       life_age,
    law                   text check (law in ('gompertz', 'makeham', 'weibull', 'de-moivre')),
    a                     signed_share,
    b                     multiple,
    c                     multiple,
    k                     multiple,
    n                     multiple,
    omega                 year_count,
    multiplier            multiple,
    age_shift             integer,
    flat_extra            probability,
    improvement_rate      yearly_rate,
    improvement_from_age  life_age,
    improvement_rates     yearly_rate[],
    improvement_base_year integer
);

create table allocation_row (
    like yearly_row including all,
    premium          text          not null check (premium in ('regular', 'topUp')),
    rate             premium_share not null,
    bid_offer_spread probability
);

create table charge_row (
    like yearly_row including all,
    per_policy            amount,
    per_month             amount,
    accumulation_interest yearly_rate,
    of_fund               probability,
    fund                  text,
    cost_of_insurance     multiple,
    table_code            code,
    table_version         ordinal,
    from_age              life_age,
    rates                 probability[],
    timing                text check (timing in ('start', 'end')),
    defer_to              year_count,
    deferral_interest     yearly_rate
);

create table loyalty_bonus_row (
    like yearly_row including all,
    per_policy amount,
    of_premium premium_share,
    of_fund    probability
);

create table benefit_row (
    like yearly_row including all,
    event                  text not null check (event in ('death', 'maturity', 'survival', 'surrender', 'paid-up')),
    pays_sum_assured       multiple,
    pays_fund              multiple,
    pays_premiums_paid     multiple,
    pays_amount            amount,
    pays_premium           multiple,
    pays_bonus             multiple,
    pays_reserve           multiple,
    pays_loan_balance      multiple,
    at_least_sum_assured   multiple,
    at_least_fund          multiple,
    at_least_premiums_paid multiple,
    at_least_amount        amount,
    at_least_premium       multiple,
    at_least_bonus         multiple,
    at_least_reserve       multiple,
    at_least_loan_balance  multiple,
    less_sum_assured       multiple,
    less_fund              multiple,
    less_premiums_paid     multiple,
    less_amount            amount,
    less_premium           multiple,
    less_bonus             multiple,
    less_reserve           multiple,
    less_loan_balance      multiple,
    growth                 yearly_rate,
    increase               signed_share,
    refund_interest        yearly_rate,
    loan_interest          yearly_rate,
    loan_years             year_count
);

create table bonus_row (
    like yearly_row including all,
    rate     probability not null,
    compound boolean,
    vests    text check (vests in ('start', 'end'))
);

create table rider_row (
    like yearly_row including all,
    rate             probability,
    table_code       code,
    table_version    ordinal,
    from_age         life_age,
    rates            probability[],
    multiplier       multiple,
    pays_sum_assured multiple,
    pays_amount      amount,
    on_claim         text check (on_claim in ('continue', 'end-rider', 'end-policy')),
    check (name is not null)
);

create table expense_row (
    like yearly_row including all,
    timing         text check (timing in ('issue', 'start', 'end', 'claim')),
    per_policy     amount,
    of_premium     premium_share,
    of_top_up      premium_share,
    of_sum_assured probability
);

create table premium_rate_row (
    like part including all,
    name     text,
    per      amount not null,
    rate     amount,
    from_age life_age,
    terms    year_count[]
);

-- One age of a grid: of a mortality row's select rates, or of a tariff.
create table rate_line (
    like part including all,
    rates amount[] not null
);

create table premium_adjustment_row (
    like part including all,
    name           text,
    per_policy     signed_number,
    of_premium     signed_share,
    of_sum_assured signed_share
);

create table rounding_row (
    like part including all,
    name      text,
    rounds    text   not null check (rounds in ('rate', 'premium', 'instalment', 'sumAssured')),
    round_to  amount not null,
    direction text check (direction in ('nearest', 'up', 'down'))
);

create table basis (
    like part including all,
    interest_form                text not null
        check (interest_form in ('level', 'path', 'spot', 'normal', 'vasicek', 'cir', 'fitted')),
    interest_rate                yearly_rate,
    interest_rates               yearly_rate[],
    interest_mean                yearly_rate,
    interest_sd                  probability,
    interest_r0                  yearly_rate,
    interest_speed               multiple,
    interest_volatility          probability,
    interest_run                 bigint,
    mortality_factor             multiple,
    expense_inflation            yearly_rate,
    inflation_clock              text check (inflation_clock in ('policy-year', 'projection')),
    method                       text check (method in ('gross', 'net', 'zillmer', 'fpt')),
    zillmer                      probability,
    risk_discount                yearly_rate,
    fund_return_form             text
        check (fund_return_form in ('level', 'path', 'lognormal', 'rsln2', 'scenarios', 'fitted')),
    fund_return_rate             yearly_rate,
    fund_return_returns          period_return[],
    fund_return_mu               yearly_rate,
    fund_return_sigma            volatility,
    fund_return_mu1              yearly_rate,
    fund_return_sigma1           volatility,
    fund_return_mu2              yearly_rate,
    fund_return_sigma2           volatility,
    fund_return_p12              probability,
    fund_return_p21              probability,
    fund_return_periods_per_year ordinal,
    fund_return_set              code,
    fund_return_version          ordinal,
    fund_return_run              bigint,
    reserves_form                text check (reserves_form in ('named', 'listed')),
    reserves_name                text check (reserves_name in ('reserving', 'none', 'zeroised')),
    reserves_amounts             signed_number[],
    capital_of_reserve           probability,
    capital_of_sum_at_risk       probability,
    tax                          probability,
    check (place in ('bases.pricing', 'bases.reserving', 'bases.profit'))
);

create table fund_return (
    like part including all,
    key              text not null, -- the fund's name
    form             text not null check (form in ('level', 'path', 'lognormal', 'rsln2', 'scenarios', 'fitted')),
    rate             yearly_rate,
    returns          period_return[],
    mu               yearly_rate,
    sigma            volatility,
    mu1              yearly_rate,
    sigma1           volatility,
    mu2              yearly_rate,
    sigma2           volatility,
    p12              probability,
    p21              probability,
    periods_per_year ordinal,
    set_code         code,
    version          ordinal,
    run              bigint
);

create table correlation (
    like part including all,
    funds text[]       not null,
    value signed_share not null
);

create table lapse_row (
    like yearly_row including all,
    rate                probability not null,
    dynamic_sensitivity signed_number,
    dynamic_min         probability,
    dynamic_max         probability
);

create function guard_part() returns trigger language plpgsql as $$
begin
    if exists (select from product_version stored
               where (stored.product, stored.version)
                         in ((old.product, old.product_version), (new.product, new.product_version))
                 and stored.status <> 'draft') then
        raise exception 'only a draft can change: % on % is refused', tg_op, tg_table_name
            using errcode = 'restrict_violation';
    end if;
    return coalesce(new, old);
end
$$;

do $$
declare
    guarded text;
begin
    foreach guarded in array array [
        'definition', 'attribute', 'fund', 'condition', 'eligibility_row', 'mortality_row', 'allocation_row',
        'charge_row', 'loyalty_bonus_row', 'benefit_row', 'bonus_row', 'rider_row', 'expense_row', 'premium_rate_row',
        'rate_line', 'premium_adjustment_row', 'rounding_row', 'basis', 'fund_return', 'correlation', 'lapse_row',
        'version_pin']
    loop
        execute format('alter table %I add foreign key (product, product_version)'
            ' references product_version (product, version)', guarded);
        execute format('create trigger only_drafts before insert or update or delete on %I'
            ' for each row execute function guard_part()', guarded);
        execute format('create trigger never_emptied before truncate on %I'
            ' for each statement execute function refuse_change()', guarded);
    end loop;
end
$$;
