package org.dwiguna.runs;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.policies.Parts;

/** The server's one calculator, so that all requests share its compiled rules. */
class Calculators {
    @Produces
    @Singleton
    Calculator calculator(Parts parts) {
        return new Calculator().reading(parts);
    }

    void warmUp(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) StartupEvent startup, Calculator calculator) {
        Thread thread = new Thread(calculator::warmUp, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
