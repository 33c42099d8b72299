package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Bare;

/** A row can be limited to some of the product's states. */
public sealed interface InStates {

    List<String> names();

    /** It applies in the state of this name. */
    @Bare
    record One(String name) implements InStates {
        @Override
        public List<String> names() {
            return List.of(name);
        }
    }

    /** It applies in each of these states. */
    @Bare
    record Several(List<String> names) implements InStates {}
}
