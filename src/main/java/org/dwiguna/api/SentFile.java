package org.dwiguna.api;

import org.dwiguna.engine.input.Bare;

/** The file of a multipart form. The OpenAPI document shows its bytes, and a bound form holds its name. */
@Bare
public record SentFile(String name) {}
