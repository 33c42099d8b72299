package org.dwiguna.platform;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a query that its route would partly ignore: a mistyped filter must not pass for an unfiltered list. */
class QueryGuard {
    /** After the caller's roles are checked, and before the body is received. */
    @ServerRequestFilter(priority = Reception.PRIORITY - 1)
    void check(UriInfo address, ResourceInfo route) {
        Map<String, List<String>> query = address.getQueryParameters();
        if (query.isEmpty()) {
            return;
        }
        List<String> known = parametersOf(route.getResourceMethod());
        Problems problems = new Problems();
        query.forEach((name, values) -> {
            if (known.contains(name)) {
                problems.addIf(values.size() > 1, name, Message.of("parameter.twice", "is given more than once"));
                // An empty value counts as none, which here would turn off the very check that was asked for.
                problems.addIf(
                        name.equals("revision") && values.stream().allMatch(String::isEmpty),
                        name,
                        Message.of("parameter.not-whole", "must be a whole number"));
            } else if (known.isEmpty()) {
                problems.add(
                        name, Message.of("parameter.none-taken", "is not known: this route takes no query parameters"));
            } else {
                problems.add(
                        name,
                        Message.of(
                                "parameter.unknown",
                                "is not a query parameter of this route. {suggestion}",
                                Wording.suggest(name, known)));
            }
        });
        problems.refuseIfAny(Refusal.Reason.MALFORMED);
    }

    private static List<String> parametersOf(Method route) {
        return Stream.of(route.getParameters())
                .<AnnotatedElement>flatMap(parameter -> parameter.isAnnotationPresent(BeanParam.class)
                        ? Stream.of(parameter.getType().getDeclaredFields())
                        : Stream.of(parameter))
                .map(holder -> holder.getAnnotation(QueryParam.class))
                .filter(Objects::nonNull)
                .map(QueryParam::value)
                .toList();
    }
}
