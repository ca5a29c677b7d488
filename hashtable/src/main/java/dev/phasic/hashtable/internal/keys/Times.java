package dev.phasic.hashtable.internal.keys;

import static dev.phasic.hashtable.internal.keys.Strategies.both;
import static dev.phasic.hashtable.internal.keys.Strategies.by;
import static dev.phasic.hashtable.internal.keys.Strategies.byNumber;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * The strategies for dates and times. Each reads the fields that {@code equals} does, so one instant in two zones is
 * two keys, and so are periods of one year and of twelve months. Each is made only when it is asked for.
 */
final class Times {
    private Times() {}

    /** Returns the strategy for a type, or null if it is not one of these. */
    static @Nullable Strategy<?> find(Class<?> type) {
        if (type == Date.class) {
            return byNumber(Times::millis);
        }
        Strategy<?> fields = byFields(type);
        return fields == null ? null : withOwnEquals(fields);
    }

    private static @Nullable Strategy<?> byFields(Class<?> type) {
        return switch (type.getName()) {
            case "java.time.Instant" -> both(byNumber(Instant::getEpochSecond), byNumber(Instant::getNano));
            case "java.time.Duration" -> both(byNumber(Duration::getSeconds), byNumber(Duration::getNano));
            case "java.time.Period" ->
                both(both(byNumber(Period::getYears), byNumber(Period::getMonths)), byNumber(Period::getDays));
            case "java.time.Year" -> byNumber(Year::getValue);
            case "java.time.YearMonth" -> both(byNumber(YearMonth::getYear), byNumber(YearMonth::getMonthValue));
            case "java.time.MonthDay" -> both(byNumber(MonthDay::getMonthValue), byNumber(MonthDay::getDayOfMonth));
            case "java.time.LocalDate" -> byNumber(LocalDate::toEpochDay);
            case "java.time.LocalTime" -> byNumber(LocalTime::toNanoOfDay);
            case "java.time.LocalDateTime" -> localDateTimes();
            case "java.time.ZoneOffset" -> offsets();
            case "java.time.ZoneId" -> zones();
            case "java.time.OffsetTime" ->
                both(byNumber(key -> key.toLocalTime().toNanoOfDay()), by(OffsetTime::getOffset, offsets()));
            case "java.time.OffsetDateTime" -> offsetDateTimes();
            case "java.time.ZonedDateTime" ->
                both(by(ZonedDateTime::toOffsetDateTime, offsetDateTimes()), by(ZonedDateTime::getZone, zones()));
            case "java.time.chrono.JapaneseDate" -> byNumber(JapaneseDate::toEpochDay);
            case "java.time.chrono.MinguoDate" -> byNumber(MinguoDate::toEpochDay);
            case "java.time.chrono.ThaiBuddhistDate" -> byNumber(ThaiBuddhistDate::toEpochDay);
            case "java.time.chrono.HijrahDate" ->
                both(
                        byNumber(HijrahDate::toEpochDay),
                        by(key -> key.getChronology().getId(), Strategies.STRINGS));
            default -> null;
        };
    }

    private static <K> Strategy<K> withOwnEquals(Strategy<K> fields) {
        return Strategy.byEquals(fields.hash, fields.order);
    }

    private static Strategy<LocalDateTime> localDateTimes() {
        return both(
                byNumber(key -> key.toLocalDate().toEpochDay()),
                byNumber(key -> key.toLocalTime().toNanoOfDay()));
    }

    private static Strategy<OffsetDateTime> offsetDateTimes() {
        return both(by(OffsetDateTime::toLocalDateTime, localDateTimes()), by(OffsetDateTime::getOffset, offsets()));
    }

    private static Strategy<ZoneOffset> offsets() {
        return byNumber(ZoneOffset::getTotalSeconds);
    }

    private static Strategy<ZoneId> zones() {
        return by(ZoneId::getId, Strategies.STRINGS);
    }

    /** Subclasses are refused: a {@code Timestamp} holds nanoseconds too, and its {@code equals} is not symmetric. */
    @SuppressWarnings("JavaUtilDate")
    private static long millis(Date date) {
        if (date.getClass() != Date.class) {
            throw new ClassCastException("a key holds a " + date.getClass().getName()
                    + ", which is not a plain java.util.Date: convert it to an Instant or a LocalDate");
        }
        return date.getTime();
    }
}
