package org.dwiguna.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.dwiguna.calculation.CalibrationRequest;
import org.dwiguna.calculation.Request;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.calibration.LognormalFit;
import org.dwiguna.engine.calibration.MortalityFit;
import org.dwiguna.engine.calibration.Rsln2Fit;
import org.dwiguna.engine.calibration.ShortRateFit;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Only;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Describes records as {@link Binder} reads them and {@link Trees} writes them. */
final class Schemas {
    /** What the records' Javadoc says, by schema. The command that writes the manual's reference of fields writes it too. */
    static final String DESCRIPTIONS = "/language/en/fields.json";

    /** A calibration's result depends on its model, so its request declares none. */
    private static final List<Class<?>> FITS = List.of(
            MortalityFit.class,
            ShortRateFit.class,
            CalibrationRequest.ReturnsFit.class,
            LognormalFit.class,
            Rsln2Fit.class);

    private static final Map<Class<?>, String> FORMATS =
            Map.of(LocalDate.class, "date", Instant.class, "date-time", UUID.class, "uuid", byte[].class, "binary");

    private final Components components;
    private final Map<String, Class<?>> described = new HashMap<>();
    private final JsonNode descriptions = descriptions();

    Schemas(Components components) {
        this.components = components;
    }

    Schema of(Type type) {
        return of(type, null);
    }

    private Schema of(Type type, @Nullable Quantity quantity) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Schema element = of(arguments[arguments.length - 1], quantity);
            if (generic.getRawType() == Optional.class) {
                return OASFactory.createSchema().addAnyOf(element).addAnyOf(typed(SchemaType.NULL));
            }
            return generic.getRawType() == Map.class
                    ? typed(SchemaType.OBJECT).additionalPropertiesSchema(element)
                    : typed(SchemaType.ARRAY).items(element);
        }
        if (!(type instanceof Class<?> plain)) {
            return OASFactory.createSchema();
        }
        if (plain == SentFile.class) {
            return of(byte[].class);
        }
        if (plain.isArray() && plain != byte[].class) {
            return typed(SchemaType.ARRAY).items(of(plain.getComponentType(), quantity));
        }
        return plain.isRecord() || plain.isEnum() || plain.isSealed() ? reference(plain) : scalar(plain, quantity);
    }

    private static Schema scalar(Class<?> type, @Nullable Quantity quantity) {
        if (type == double.class || type == Double.class) {
            return bounded(typed(SchemaType.NUMBER), quantity);
        } else if (type == int.class || type == Integer.class || type == long.class || type == Long.class) {
            return bounded(
                    typed(SchemaType.INTEGER).format(type == long.class || type == Long.class ? "int64" : null),
                    quantity);
        } else if (type == boolean.class || type == Boolean.class) {
            return typed(SchemaType.BOOLEAN);
        } else if (type == Object.class) {
            return typed(SchemaType.STRING).addType(SchemaType.NUMBER).addType(SchemaType.BOOLEAN);
        } else if (type == JsonNode.class || type == Record.class || type.isInterface()) {
            return OASFactory.createSchema();
        } else if (type == ObjectNode.class) {
            return typed(SchemaType.OBJECT).additionalPropertiesSchema(OASFactory.createSchema());
        }
        return typed(SchemaType.STRING).format(FORMATS.get(type));
    }

    private static Schema bounded(Schema number, @Nullable Quantity quantity) {
        if (quantity != null) {
            number.minimum(new BigDecimal(Wording.number(quantity.min())))
                    .maximum(new BigDecimal(Wording.number(quantity.max())));
            number.addExtension("x-quantity", Wording.of(quantity));
        }
        return number;
    }

    private Schema reference(Class<?> type) {
        String name = name(type);
        // The name is taken first, as a type may refer to itself.
        Class<?> holder = described.putIfAbsent(name, type);
        if (holder == null) {
            components.addSchema(name, withDescriptions(define(type), descriptions.path(name)));
        } else if (holder != type) {
            throw new IllegalStateException(holder.getName() + " and " + type.getName() + " would share the schema "
                    + name + ": give the newer one a @SchemaName");
        }
        return OASFactory.createSchema().ref("#/components/schemas/" + name);
    }

    private static JsonNode descriptions() {
        try (InputStream file = requireNonNull(Schemas.class.getResourceAsStream(DESCRIPTIONS))) {
            return new ObjectMapper().readTree(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Schema withDescriptions(Schema schema, JsonNode described) {
        if (schema.getProperties() != null) {
            schema.getProperties()
                    .forEach((name, field) ->
                            withDescriptions(field, described.path("fields").path(name)));
        }
        return described.has("says") ? schema.description(described.get("says").asText()) : schema;
    }

    /** Whatever any type of request gives. */
    private Schema result() {
        Stream<Class<?>> declared = Stream.of(Request.class.getPermittedSubclasses())
                .flatMap(request -> Stream.of(request.getMethods()))
                .filter(method -> method.getName().equals("run") && method.getReturnType() != Object.class)
                .map(Method::getReturnType);
        return anyOf(Stream.concat(declared, FITS.stream()).distinct().toArray(Class<?>[]::new));
    }

    /** A type that is part of another is named after it, as in {@code InterestLevel}. */
    static String name(Class<?> type) {
        SchemaName chosen = type.getAnnotation(SchemaName.class);
        if (chosen != null) {
            return chosen.value();
        }
        Class<?> outer = type.getEnclosingClass();
        return (outer != null && (outer.isRecord() || outer.isInterface()) ? name(outer) : "") + type.getSimpleName();
    }

    private Schema define(Class<?> type) {
        if (type == Years.class) {
            return typed(SchemaType.STRING).addType(SchemaType.INTEGER).description("A span written 3, 3-5 or 6+");
        } else if (type.isEnum()) {
            Schema choice = typed(SchemaType.STRING);
            Stream.of(type.getEnumConstants())
                    .forEach(constant -> choice.addEnumeration(Wording.of((Enum<?>) constant)));
            return choice;
        } else if (type.isSealed()) {
            return anyOf(type.getPermittedSubclasses());
        } else if (type.isAnnotationPresent(Bare.class)) {
            return field(Fields.of(type).get(0));
        }
        Schema object = typed(SchemaType.OBJECT)
                .additionalPropertiesSchema(OASFactory.createSchema().booleanSchema(false));
        addFields(type, object, true);
        Fields.beside(type).forEach(shared -> addFields(shared, object, false));
        return object;
    }

    private Schema anyOf(Class<?>[] variants) {
        Schema any = OASFactory.createSchema();
        Stream.of(variants).forEach(variant -> any.addAnyOf(of(variant)));
        return any;
    }

    private void addFields(Class<?> type, Schema object, boolean present) {
        Tagged tag = type.getAnnotation(Tagged.class);
        if (tag != null) {
            object.addProperty(tag.field(), typed(SchemaType.STRING).addEnumeration(tag.value()))
                    .addRequired(tag.field());
        }
        for (RecordComponent field : Fields.of(type)) {
            boolean required = present && !Fields.isOptional(field);
            if (field.isAnnotationPresent(Inline.class) && !field.getType().isRecord()) {
                object.setAdditionalPropertiesSchema(OASFactory.createSchema());
            } else if (field.isAnnotationPresent(Inline.class)) {
                addFields(field.getType(), object, required);
            } else {
                object.addProperty(Fields.name(field), field(field));
                String coded = Fields.codedName(field);
                if (coded != null) {
                    object.addProperty(coded, typed(SchemaType.ARRAY).items(of(Message.class)));
                }
                if (required) {
                    object.addRequired(Fields.name(field));
                }
            }
        }
    }

    private Schema field(RecordComponent field) {
        if (field.getType() == JsonNode.class && field.getName().equals("request")) {
            return of(Request.class);
        } else if (field.getType() == JsonNode.class && field.getName().equals("result")) {
            return result();
        }
        Is kind = field.getAnnotation(Is.class);
        Only only = field.getAnnotation(Only.class);
        Schema schema = of(field.getGenericType(), kind == null ? null : kind.value());
        if (only != null) {
            schema.addExtension("x-only", Wording.of(only.value()));
        }
        return schema;
    }

    private static Schema typed(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
