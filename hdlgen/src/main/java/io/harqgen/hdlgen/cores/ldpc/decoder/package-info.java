/** The layered min-sum LDPC decoder; {@code docs/ldpc.md} explains it. */
@NullMarked
package io.harqgen.hdlgen.cores.ldpc.decoder;

import org.jspecify.annotations.NullMarked;
