package org.dwiguna.calculation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.pricing.Equivalence;
import org.dwiguna.engine.pricing.PremiumLine;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;

/**
 * The gross premiums of one version's quotes. Where the model shows the premium to be a fixed part
 * and a rate on the sum assured, those two are found once for all policies that differ in nothing else. A premium has the
 * same bits whether they were kept or not, so a quote replays. It is safe for many threads.
 */
final class GrossPremiums {
    private static final int MOST_KEPT = 20_000;

    /** A policy with no sum assured, and with no more of its issue date than the year. */
    private record Alike(List<String> rows, Policy policy) {}

    private final Cache<Alike, Optional<PremiumLine>> lines =
            Caffeine.newBuilder().maximumSize(MOST_KEPT).build();

    double of(Contract contract) {
        Policy policy = contract.policy();
        Double cover = policy.sumAssured();
        LocalDate issued = policy.issueDate();
        if (cover == null || cover < PremiumLine.SMALL_COVER || issued == null) {
            return Equivalence.grossPremium(contract);
        }
        var alike = new Alike(contract.rowsOfBothLives().map(PlacedRow::id).toList(), (Policy)
                Fields.with(policy.withAmounts(null, null), "issueDate", issued.withDayOfYear(1)));
        return lines.get(alike, unseen -> PremiumLine.of(contract))
                .map(found -> found.at(cover))
                .orElseGet(() -> Equivalence.grossPremium(contract));
    }
}
