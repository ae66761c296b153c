package dev.chipwright.model;

/** The decoded text of a file, under the name by which messages call it. */
public record Source(String name, String text) {}
