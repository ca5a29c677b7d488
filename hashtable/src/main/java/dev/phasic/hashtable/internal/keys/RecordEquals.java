package dev.phasic.hashtable.internal.keys;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Checks that a record's {@code equals} just compares its components, by reading the bytecode from the class file (JVM
 * specification, chapters 4 and 6). Reflection cannot distinguish such a method from one that ignores a component, or
 * that treats {@code "A"} and {@code "a"} as equal.
 */
final class RecordEquals {
    private static final Set<String> PLAIN_CALLS = Set.of(
            "equals",
            "deepEquals",
            "compare",
            "getClass",
            "doubleToLongBits",
            "floatToIntBits",
            "valueOf",
            "<init>",
            "toString");

    private static final int FIRST_ARITHMETIC = 0x60;
    private static final int LAST_ARITHMETIC = 0x93;
    private static final int GET_STATIC = 0xb2;
    private static final int INVOKE_INTERFACE = 0xb9;
    private static final int INVOKE_DYNAMIC = 0xba;

    private final ByteBuffer file;

    /** The offset in the file of each constant pool entry, just after its tag. */
    private final int[] constants;

    private RecordEquals(byte[] bytes) {
        file = ByteBuffer.wrap(bytes).position(8);
        constants = new int[file.getChar()];
        for (int i = 1; i < constants.length; i++) {
            byte tag = file.get();
            constants[i] = file.position();
            i += tag == 5 || tag == 6 ? 1 : 0;
            skip(
                    switch (tag) {
                        case 1 -> file.getChar();
                        case 5, 6 -> 8;
                        case 7, 8, 16, 19, 20 -> 2;
                        case 15 -> 3;
                        default -> 4;
                    });
        }
    }

    /**
     * Returns whether two records of this type are equal exactly when all their components are. If the class file
     * cannot be found, it assumes so.
     */
    static boolean comparesComponents(Class<?> type) {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            List<String> components = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .toList();
            return in == null || new RecordEquals(in.readAllBytes()).isPlainComparisonOf(components);
        } catch (IOException e) {
            throw new IllegalStateException("cannot examine the record " + type.getName(), e);
        }
    }

    /**
     * Returns whether {@code equals} looks like a plain comparison of these components. Such a method does no
     * arithmetic, and calls only accessors and {@link #PLAIN_CALLS}. It reads each component twice, once from each
     * record, or more often if those reads are consecutive, as they are with a null check.
     */
    private boolean isPlainComparisonOf(List<String> components) {
        List<String> reads = new ArrayList<>();
        for (int end = seekCodeOfEquals(); file.position() < end; ) {
            int opcode = file.get() & 0xff;
            if (opcode == INVOKE_DYNAMIC && reads.isEmpty()) {
                return true; // The compiler generated this equals.
            } else if (opcode >= GET_STATIC && opcode <= INVOKE_INTERFACE) {
                reads.add(text(file.getChar(constants[file.getChar(constants[file.getChar(file.position())] + 2)])));
            } else if (opcode >= FIRST_ARITHMETIC && opcode <= LAST_ARITHMETIC) {
                return false;
            }
            skip(operandBytes(opcode));
        }
        reads.removeIf(name -> PLAIN_CALLS.contains(name) && !components.contains(name));
        return components.containsAll(reads)
                && components.stream().allMatch(name -> {
                    int count = Collections.frequency(reads, name);
                    return count == 2 || (count > 2 && reads.lastIndexOf(name) - reads.indexOf(name) < count);
                });
    }

    /**
     * Skips the interfaces, the fields and the other methods, and stops at the bytecode of {@code equals}. Returns the
     * offset where that bytecode ends.
     */
    private int seekCodeOfEquals() {
        skip(6);
        skip(2 * file.getChar());
        while (true) {
            for (int members = file.getChar(); members > 0; members--) {
                skip(2);
                boolean isEquals = (text(file.getChar()) + text(file.getChar())).equals("equals(Ljava/lang/Object;)Z");
                for (int attributes = file.getChar(); attributes > 0; attributes--) {
                    if (text(file.getChar()).equals("Code") && isEquals) {
                        skip(8);
                        return file.getInt() + file.position();
                    }
                    skip(file.getInt());
                }
            }
        }
    }

    private static int operandBytes(int opcode) {
        return switch (opcode) {
            case 0x10, 0x12, 0x15, 0x16, 0x17, 0x18, 0x19, 0x36, 0x37, 0x38, 0x39, 0x3a -> 1;
            case 0x11, 0x13, 0x14, 0xbb, 0xbd, 0xc0, 0xc1, 0xc6, 0xc7 -> 2;
            case INVOKE_INTERFACE, INVOKE_DYNAMIC -> 4;
            default -> (opcode >= 0x99 && opcode <= 0xa8) || (opcode >= GET_STATIC && opcode <= 0xb8) ? 2 : 0;
        };
    }

    private String text(int constant) {
        int at = constants[constant];
        return new String(file.array(), at + 2, file.getChar(at), StandardCharsets.UTF_8);
    }

    private void skip(int bytes) {
        file.position(file.position() + bytes);
    }
}
