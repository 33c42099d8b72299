package org.dwiguna.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.reporting.BusinessPlan;
import org.dwiguna.engine.reporting.Cohorts;
import org.dwiguna.engine.reporting.Margins;
import org.dwiguna.engine.reporting.Measurement;
import org.dwiguna.engine.reporting.SalesPlan;

/** A policy or a mix, as the company's accounts would show its sales. */
@Internal
public final class NewBusiness {
    private final Plan plan;
    private final SalesBook book;

    public NewBusiness(Plan plan, Sales sales) {
        this.plan = plan;
        book = SalesBook.of(plan.issuer(), sales);
        Work.checkEach(List.of(book), new Gauge(new Yardstick(Measure.NPV, null, null), null), "mix");
    }

    /** At the premiums charged. */
    public List<Contract> contracts() {
        return book.contracts(Measure.NPV);
    }

    /** Under PSAK 117, for each policy sold. */
    public Margins margins(Measurement measurement) {
        Cohorts groups = new Cohorts(measurement);
        List<Margins.Cell> cells = book.lines().stream()
                .map(line -> line.get(one -> Margins.Cell.of(
                        one.charged(),
                        line.weight(),
                        groups.add(measurement.cell(one.charged()), one.charged(), null, null, line.weight()))))
                .toList();
        return groups.result(
                List.of(plan.definition()), book.lines().get(0).place() == null ? null : cells, null, null, warnings());
    }

    /** The mix must be the one that the sales are planned for. */
    public BusinessPlan businessPlan(SalesPlan sales) {
        List<BusinessPlan.Cell> cells = book.lines().stream()
                .map(line -> line.get(one -> BusinessPlan.Cell.of(sales, requireNonNull(line.place()), one.test())))
                .toList();
        Assumptions basis =
                book.lines().get(0).appraisal().test().projection().schedule().assumptions();
        Messages warnings = warnings();
        if (book.emptyFunds() > 0) {
            warnings.add(Message.of(
                    "plan.funds-run-out",
                    "In the expected scenario the fund runs out for {count} of the {cells} kinds of policy.",
                    book.emptyFunds(),
                    cells.size()));
        }
        return BusinessPlan.of(sales, cells, basis, plan.definition().currency(), warnings);
    }

    private Messages warnings() {
        return Plan.warnings(List.of(plan), Purpose.PROFIT);
    }
}
