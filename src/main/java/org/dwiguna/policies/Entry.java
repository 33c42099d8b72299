package org.dwiguna.policies;

/** A row with its line in the uploaded file or, in a request's own list, its place from 1. */
public record Entry(int line, Holding holding) {}
