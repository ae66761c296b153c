/** YAML as a bounded tree of texts that keep their place. The only package that uses snakeyaml-engine. */
@NullMarked
package dev.chipwright.model.yaml;

import org.jspecify.annotations.NullMarked;
