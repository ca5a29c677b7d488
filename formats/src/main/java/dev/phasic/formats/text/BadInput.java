package dev.phasic.formats.text;

import dev.phasic.formats.FileException;

/** An unchecked wrapper that carries a {@link FileException} out of a lambda or a parallel loop. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final FileException reason;

    public BadInput(FileException reason) {
        super(reason.getMessage(), reason);
        this.reason = reason;
    }

    public FileException reason() {
        return reason;
    }
}
