/** Valid/ready streams and the reusable parts that work on them. */
@NullMarked
package io.harqgen.hdlgen.stream;

import org.jspecify.annotations.NullMarked;
