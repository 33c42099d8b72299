package org.dwiguna.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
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

    /** The page holds only ids below this. */
    public long before() {
        return before == null ? Long.MAX_VALUE : before;
    }

    public int limit() {
        if (limit < 1 || limit > MOST) {
            throw Refusal.malformed("limit", "must be from 1 to " + MOST);
        }
        return limit;
    }
}
