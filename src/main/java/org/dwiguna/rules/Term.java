package org.dwiguna.rules;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Internal;

/** What a fired rule asserts: its row's amounts, each under its dotted field name. */
public final class Term {
    private final String row;
    private final ObjectNode fields = JsonNodeFactory.instance.objectNode();

    private Term(String row) {
        this.row = row;
    }

    public static Term of(String row) {
        return new Term(row);
    }

    public Term with(String field, Object value) {
        int dot = field.indexOf('.');
        ObjectNode owner = dot < 0 ? fields : fields.withObjectProperty(field.substring(0, dot));
        owner.set(field.substring(dot + 1), Trees.of(value));
        return this;
    }

    public Term withList(String field, double... values) {
        return with(field, values);
    }

    /** Each of a row's {@link RowParts#asserted} fields, as the rule that is shown has it: with no sign on 0. */
    @Internal
    public Term withAll(Object asserted) {
        ((Map<?, ?>) asserted).forEach((field, value) -> with((String) field, unsigned((JsonNode) value)));
        return this;
    }

    private static Object unsigned(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream()
                    .mapToDouble(amount -> amount.doubleValue() + 0.0)
                    .toArray();
        }
        return value.isFloatingPointNumber() ? (Object) (value.doubleValue() + 0.0) : value;
    }

    String row() {
        return row;
    }

    ObjectNode fields() {
        return fields;
    }
}
