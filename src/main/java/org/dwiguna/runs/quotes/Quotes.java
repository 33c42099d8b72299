package org.dwiguna.runs.quotes;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.OnSale;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.catalog.StoredLibrary;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.policies.Tenure;
import org.dwiguna.storage.Statements;
import org.jspecify.annotations.Nullable;

/**
 * Quotes on the version in force. What is on sale is read, and checked against the ledger, once for each approval or
 * retirement. Every quote asks the database for its product's latest such step, so one that is taken on any server holds
 * here from its commit.
 */
@ApplicationScoped
public class Quotes {
    private static final String LATEST_DECISION = """
            select id || ' ' || extract(epoch from happened_at) from version_event
            where product = ? and action in ('approved', 'retired') order by id desc limit 1
            """;
    private static final String TAKEN_EFFECT = """
            select v.product, v.version, d.name from product_version v
            join definition d on d.product = v.product and d.product_version = v.version
            where v.effective_date <= ? order by d.name, v.product
            """;

    /** Each version that is kept holds its compiled rules. */
    private static final int MOST_VERSIONS = 100;

    private static final int MOST_PRODUCTS = 10_000;

    /** What a quoter may not learn of, even by a row's name. */
    private static final Pattern INSURERS_OWN = Pattern.compile("\\b(mortality|expenses|transitions)\\[|\\bbases\\.");

    /** A product as its latest approval or retirement left it. */
    private record Decided(String product, String decision) {}

    private record Sold(Decided decided, int version) {}

    /** The version in force on a date, and the first later day on which it no longer is, if that is known. */
    record InForce(OnSale version, @Nullable LocalDate until) {}

    /** A product with its version in force. */
    record ProductOnSale(String product, int version, String name) {}

    private final Statements sql;
    private final StoredLibrary library;
    private final Calculator calculator;

    // Futures, so that reading one product holds no lock that another's quotes need.
    private final AsyncCache<Decided, Optional<List<Tenure>>> tenures =
            Caffeine.newBuilder().maximumSize(MOST_PRODUCTS).buildAsync();
    private final AsyncCache<Sold, Optional<OnSale>> versions = Caffeine.newBuilder()
            .maximumSize(MOST_VERSIONS)
            .expireAfterAccess(Duration.ofHours(12))
            .buildAsync();

    Quotes(DataSource source, StoredLibrary library, Calculator calculator) {
        sql = new Statements(source);
        this.library = library;
        this.calculator = calculator;
    }

    static LocalDate orToday(@Nullable LocalDate date) {
        return date != null ? date : LocalDate.now(ZoneId.systemDefault());
    }

    /** The products that have a version in force, by name. One that fails the ledger is not on sale. */
    List<ProductOnSale> onSale(LocalDate date) {
        Map<String, Integer> inForce = new HashMap<>();
        return sql
                .list(TAKEN_EFFECT, row -> new ProductOnSale(row.getString(1), row.getInt(2), row.getString(3)), date)
                .stream()
                .filter(one -> one.version()
                        == inForce.computeIfAbsent(one.product(), product -> versionOrZero(product, date)))
                .toList();
    }

    private int versionOrZero(String product, LocalDate date) {
        try {
            return decided(product)
                    .flatMap(decided -> tenure(decided, date))
                    .map(Tenure::version)
                    .orElse(0);
        } catch (Refusal altered) {
            Log.warnf("%s is left out of what is on sale: %s", product, altered.getMessage());
            return 0;
        }
    }

    /** A product that was never approved is refused as one that does not exist is, so that its code stays unknown. */
    InForce inForce(String product, LocalDate date, Refusal.Reason whenNone) {
        Decided decided = decided(product)
                .orElseThrow(() -> Refusal.of(whenNone, "product", ProductVersion.noneInForce(product, date)));
        Tenure tenure = tenure(decided, date)
                .orElseThrow(() -> Refusal.of(whenNone, "date", ProductVersion.noneInForce(product, date)));
        return new InForce(
                once(
                        versions,
                        new Sold(decided, tenure.version()),
                        () -> new OnSale(library.product(product, tenure.version(), null), library, calculator)),
                tenure.until());
    }

    /** Does the work, and takes out of its refusal whatever tells of assumptions or expenses. */
    public static <T> T discreetly(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.DECLINED) {
                throw refusal;
            }
            throw new Refusal(
                    refusal.reason(),
                    refusal.problems().stream().map(Quotes::discreet).distinct().toList());
        }
    }

    private static Problem discreet(Problem problem) {
        if (!problem.field().startsWith("policy")) {
            return new Problem(
                    "policy",
                    Message.of(
                            "quote.no-answer",
                            "cannot be quoted on this product. A designer can preview the same quote to see why."));
        } else if (!INSURERS_OWN.matcher(problem.message()).find()) {
            return problem;
        }
        return new Problem(
                problem.field(),
                problem.said().code().contains(".needs-")
                        ? Message.of("field.required", "is required")
                        : Message.of("quote.not-covered", "is outside what this product covers"));
    }

    private Optional<Decided> decided(String product) {
        return Codes.isValid(product)
                ? sql.first(LATEST_DECISION, row -> new Decided(product, requireNonNull(row.getString(1))), product)
                : Optional.empty();
    }

    private Optional<Tenure> tenure(Decided decided, LocalDate date) {
        List<Tenure> all = once(tenures, decided, () -> joined(library.tenures(decided.product())));
        for (int index = all.size() - 1; index >= 0; index--) {
            Tenure tenure = all.get(index);
            if (!date.isBefore(tenure.from())) {
                return tenure.until() == null || date.isBefore(tenure.until()) ? Optional.of(tenure) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The retirement of a version that was already superseded cuts its successor's days in two, and ends nothing. */
    private static List<Tenure> joined(List<Tenure> tenures) {
        List<Tenure> joined = new ArrayList<>();
        for (Tenure next : tenures) {
            Tenure last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.version() == next.version() && next.from().equals(last.until())) {
                joined.set(joined.size() - 1, new Tenure(last.version(), last.from(), next.until()));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    /** The first caller reads, on its own thread, and the others wait for it. If it fails, the next one tries. */
    private static <K, V> V once(AsyncCache<K, Optional<V>> cache, K key, Supplier<V> read) {
        while (true) {
            CompletableFuture<Optional<V>> mine = new CompletableFuture<>();
            CompletableFuture<Optional<V>> kept = cache.get(key, (unread, executor) -> mine);
            if (kept == mine) {
                V value = null;
                try {
                    value = read.get();
                } finally {
                    if (value == null) {
                        cache.asMap().remove(key, mine);
                    }
                    mine.complete(Optional.ofNullable(value));
                }
            }
            Optional<V> found = kept.join();
            if (found.isPresent()) {
                return found.get();
            }
        }
    }
}
