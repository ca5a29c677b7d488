package dev.phasic.testkit.jvm;

import java.util.List;

/** Something that differs between machines or between runs, and the flags that set it for each of the eight JVMs. */
@SuppressWarnings("ImmutableEnumChecker")
enum Setting {
    PROCESSORS("the processor count", "-XX:ActiveProcessorCount=%s", "1", "8", "2", "3", "16", "5", "64", "4"),
    COMMON_POOL(
            "the size of the common pool",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=%s",
            "1",
            "7",
            "2",
            "3",
            "15",
            "4",
            "31",
            "1"),
    LOCALE(
            "the locale",
            "-Duser.language=%s -Duser.country=%s",
            "en US",
            "tr TR",
            "de DE",
            "ar EG",
            "en GB",
            "ja JP",
            "fr FR",
            "th TH"),
    TIME_ZONE(
            "the time zone",
            "-Duser.timezone=%s",
            "UTC",
            "Pacific/Kiritimati",
            "Europe/Berlin",
            "America/Adak",
            "Asia/Kathmandu",
            "UTC",
            "America/Sao_Paulo",
            "Australia/Sydney"),
    CHARSET(
            "the default charset",
            "-Dfile.encoding=%s",
            "UTF-8",
            "ISO-8859-1",
            "UTF-8",
            "US-ASCII",
            "windows-1252",
            "UTF-8",
            "UTF-8",
            "UTF-8"),
    /** HotSpot's ways to make an identity hash: 0 and 5 at random, 1 and 4 from the address, and 3 by counting. */
    IDENTITY_HASHES(
            "identity hash codes, as in a HashMap whose keys are enums, classes or objects with no hashCode",
            "-XX:+UnlockExperimentalVMOptions -XX:hashCode=%s",
            "5",
            "0",
            "3",
            "5",
            "1",
            "0",
            "5",
            "0");

    static final int JVMS = 8;

    /**
     * The flags that give every object the same identity hash. They are used while another setting is tested, because
     * in any other mode the hashes change with each flag and thread, and would hide the real cause.
     */
    static final List<String> CONSTANT_HASHES = List.of("-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=2");

    final String description;
    private final String format;
    private final List<String> values;

    Setting(String description, String format, String... values) {
        this.description = description;
        this.format = format;
        this.values = List.of(values);
    }

    List<String> flags(int jvm) {
        return List.of(format.formatted((Object[]) values.get(jvm).split(" ")).split(" "));
    }
}
