package org.dwiguna.engine.lowering;

import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.choose;

import java.util.List;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Streams;
import org.dwiguna.engine.math.Variates;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;

/** Puts a scenario's own rates in place of the basis's, where the setting has {@link Uncertainty}. */
final class DrawnRates {

    private DrawnRates() {}

    /** A yearly rate times the scenario's factor, which is lognormal with mean 1 and holds for the whole term. Nothing moves a rate of 1. */
    static Expression atLevel(Lowering terms, Uncertainty.Source source, Expression yearly) {
        Uncertainty drawn = terms.setting().uncertainty();
        if (drawn == null || drawn.size(source) == 0) {
            return yearly;
        }
        double sigma = Math.sqrt(StrictMath.log1p(drawn.size(source) * drawn.size(source)));
        String name = Wording.of(source) + "Level";
        long key = name.hashCode();
        Expression draw = new Expression.Drawn(
                ONE,
                List.of(),
                (scenario, step, none) -> Elementary.exp(sigma
                                * Variates.of(drawn.seed(), Streams.LEVELS, scenario, key, 0)
                                        .normal()
                        - sigma * sigma / 2));
        Expression factor = terms.shared.once(
                name,
                () -> terms.shared.roll(
                        name, Model.inWords(name), Unit.FACTOR, 1, before -> choose(terms.firstStep, draw, before)));
        return choose(yearly.equalTo(1), yearly, ONE.atMost(yearly.times(factor)));
    }

    /**
     * The share of the lives exposed who claim in the step: a binomial count over their number, taken to the nearest whole
     * number and as at least 1.
     *
     * @param exposed their share of the policies that begin the step
     */
    static Expression ofClaims(
            Lowering terms, Model.Builder model, String cover, Expression chance, Expression exposed) {
        Uncertainty drawn = terms.setting().uncertainty();
        if (drawn == null || drawn.policies() == 0) {
            return chance;
        }
        int first = Math.max(0, terms.setting().stepsPast());
        long key = (drawn.book() << 32) + (cover + terms.state.place()).hashCode();
        Expression lives =
                Expression.of(drawn.policies()).times(terms.inForceSince(first)).times(exposed);
        Expression draw = new Expression.Drawn(chance, List.of(chance, lives), (scenario, step, known) -> {
            double count = Math.max(1, Math.rint(known[1]));
            return Variates.of(drawn.seed(), Streams.CLAIMS, scenario, key, step)
                            .binomial(count, known[0])
                    / count;
        });
        return model.once(
                cover + "Drawn", Unit.FACTOR, () -> choose(terms.inSteps(step -> step >= first), draw, chance));
    }
}
