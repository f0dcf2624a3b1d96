package io.harqgen.hdlgen.core;

import java.util.List;

/**
 * A function for the C header that {@code export} writes, such as one that sizes a buffer. It returns a {@code uint32_t}.
 *
 * @param name what follows the top's name and an underscore
 * @param meaning its comment
 * @param parameters their names; each is a {@code uint32_t}
 * @param body statements in C99 that also compile as C++. In them {@code {{top}}} stands for the top's name, so that one
 *     function can call an earlier one.
 */
public record CFunction(String name, String meaning, List<String> parameters, String body) {}
