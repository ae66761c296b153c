package dev.chipwright.model;

/** A value for a register, strap or pin. */
public record Setting(String id, int value) {}
