package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.cli.syntax.Syntax;
import dev.phasic.formats.Header;

/** The options of every command that reads rows. */
final class HeaderOptions {
    private final Option<Boolean> present;

    HeaderOptions(Syntax syntax) {
        present = syntax.flag("--header", "Say whether the rows have a header, if the guess is wrong.")
                .negatable();
    }

    Header header() {
        return !present.isGiven() ? Header.GUESS : present.isOn() ? Header.PRESENT : Header.ABSENT;
    }
}
