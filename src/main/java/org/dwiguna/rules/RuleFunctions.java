package org.dwiguna.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.LookupRows;
import org.jspecify.annotations.Nullable;

/**
 * The functions that an {@code if}'s constraints call, for one firing. They are the engine's own operations, so they
 * round and fail as in any other formula. Drools's parser misreads a conditional expression, so both branches of an IF
 * are worked out; one that has no answer gives NaN, which matters only if it reaches {@link #sure}.
 */
@Internal
public final class RuleFunctions {
    private final Map<String, Lookup> lookups;
    private final boolean refuses;
    private @Nullable Message miss;

    /** {@code lookups} are by name, each with its rows. */
    RuleFunctions(Map<String, Lookup> lookups) {
        this(lookups, true);
    }

    /** Unless it {@code refuses}, a figure that has no answer is passed on as it is. */
    RuleFunctions(Map<String, Lookup> lookups, boolean refuses) {
        this.lookups = lookups;
        this.refuses = refuses;
    }

    /** A lookup that is being called, with the keys so far. */
    public final class Call {
        private final Lookup lookup;
        private final List<Object> keys = new ArrayList<>();

        private Call(Lookup lookup) {
            this.lookup = lookup;
        }

        public Call number(double key) {
            keys.add(key);
            return this;
        }

        public Call text(@Nullable String key) {
            keys.add(key == null ? (Object) Double.NaN : SafeText.decoded(key));
            return this;
        }

        public double figure() {
            try {
                return keys.contains(Double.NaN)
                        ? Double.NaN
                        : LookupRows.of(requireNonNull(lookup.rows())).figure(lookup, keys);
            } catch (LookupRows.Miss none) {
                miss = none.said();
                return Double.NaN;
            }
        }
    }

    public Call lookup(String name) {
        return new Call(requireNonNull(lookups.get(name), name));
    }

    /** An {@link Operation} by its name. */
    public double apply(String operation, double a, double b) {
        return Operation.valueOf(operation).apply(a, b);
    }

    public double one(boolean flag) {
        return flag ? 1 : 0;
    }

    public double same(@Nullable String a, @Nullable String b) {
        return a == null || b == null ? Double.NaN : one(a.equals(b));
    }

    public double choose(double flag, double then, double otherwise) {
        return Double.isNaN(flag) ? flag : flag != 0 ? then : otherwise;
    }

    /** Null stands for no answer. */
    public @Nullable String chooseText(double flag, @Nullable String then, @Nullable String otherwise) {
        return Double.isNaN(flag) ? null : flag != 0 ? then : otherwise;
    }

    /** The figure, or a refusal that names the row when there is none. */
    public double sure(double figure, String row) {
        Message why = miss;
        miss = null;
        if (Double.isFinite(figure) || !refuses) {
            return figure;
        }
        throw Refusal.uncalculable(
                "definition." + row + ".if",
                Message.of(
                        "formula.fails-at-issue",
                        "fails for this policy: {fault}",
                        why != null
                                ? why
                                : Message.of(
                                        "formula.no-number", "it gives no finite number, as after a division by 0")));
    }
}
