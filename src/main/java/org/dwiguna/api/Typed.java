package org.dwiguna.api;

import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The records that a route reads with {@link Bodies#read} and answers with, for the OpenAPI document. Examples of a
 * body come from the resource {@code openapi/NAME.yaml}, by the record's simple name.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Typed {
    Class<?> takes() default void.class;

    /** A record; {@code void}; or {@code String} or {@code byte[]}, with a {@link #mediaType}. */
    Class<?> gives();

    int status() default 200;

    String mediaType() default MediaType.APPLICATION_JSON;
}
