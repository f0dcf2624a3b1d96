/** Golden models and standard tables: plain Java, usable without the hardware generator. */
@NullMarked
package io.harqgen.model;

import org.jspecify.annotations.NullMarked;
