package io.harqgen.fpga;

import static java.util.Objects.requireNonNull;

/** A design needs more of a resource than its device has, or more time than its clock gives. The message says which. */
public final class DoesNotFit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DoesNotFit(String shortage) {
        super(shortage + "; choose smaller parameters, pin settings, or take another device");
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
