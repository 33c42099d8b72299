package org.dwiguna.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.jspecify.annotations.Nullable;

/** One page of a list that runs from the newest id down. */
public class Paging {
    private static final int MOST = 500;

    @QueryParam("before")
    @Nullable
    Long before;

    @QueryParam("limit")
    @DefaultValue("50")
    int limit;

    /** Makes a page from items that were read with a limit one higher, which shows whether another page follows. */
    public static <T, P> P page(
            List<T> found, int limit, ToLongFunction<T> id, BiFunction<List<T>, @Nullable Long, P> page) {
        return found.size() > limit
                ? page.apply(found.subList(0, limit), id.applyAsLong(found.get(limit - 1)))
                : page.apply(found, null);
    }

    /** The page holds only ids below this. */
    public long before() {
        return before == null ? Long.MAX_VALUE : before;
    }

    public int limit() {
        return checked(limit, MOST);
    }

    /** Gives back the {@code limit} of a route, or refuses it. */
    @Internal
    public static int checked(int limit, int most) {
        Problems problems = new Problems();
        problems.between(limit, 1, most, "limit");
        problems.refuseIfAny(Refusal.Reason.MALFORMED);
        return limit;
    }
}
