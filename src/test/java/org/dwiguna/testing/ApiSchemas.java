package org.dwiguna.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.AnnotationKeyword;

/** The schemas of an OpenAPI document, ready to validate with. */
public record ApiSchemas(JsonNode document) {
    /** OpenAPI adds keywords of its own, which are no cause for a warning. */
    private static final Dialect DIALECT = Dialect.builder(Dialects.getDraft202012())
            .unknownKeywordFactory((keyword, context) -> new AnnotationKeyword(keyword))
            .build();

    public Schema named(String name) {
        return of(described(name));
    }

    /** Takes any of its fields, with none required. */
    public Schema partOf(String name) {
        return of(described(name).<ObjectNode>deepCopy().without("required"));
    }

    /** From a schema that may refer to the document's. */
    public Schema of(JsonNode schema) {
        ObjectNode root = schema.deepCopy();
        root.set("components", document.get("components"));
        return SchemaRegistry.withDefaultDialect(DIALECT).getSchema(root);
    }

    private JsonNode described(String name) {
        return document.requiredAt("/components/schemas/" + name);
    }
}
