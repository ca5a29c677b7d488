package dev.phasic.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
class BinaryVectorsTest {
    private static final float[][] ROWS = {{1, 2, 3}, {4, 5, 100}};

    private static byte[] npy(int version, String type, String order, String shape, byte[] data) {
        String header = "{'descr': " + type + ", 'fortran_order': " + order + ", 'shape': " + shape + ", }\n";
        ByteBuffer file = little(header.length() + data.length + (version == 1 ? 10 : 12));
        file.put("\223NUMPY".getBytes(StandardCharsets.ISO_8859_1))
                .put((byte) version)
                .put((byte) 0);
        if (version == 1) {
            file.putShort((short) header.length());
        } else {
            file.putInt(header.length());
        }
        return file.put(header.getBytes(StandardCharsets.ISO_8859_1)).put(data).array();
    }

    private static ByteBuffer little(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] encode(String type, double... values) {
        ByteBuffer bytes = little(values.length * (type.charAt(2) - '0'));
        bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            switch (type.substring(1)) {
                case "f4" -> bytes.putFloat((float) value);
                case "f8" -> bytes.putDouble(value);
                case "i1", "u1" -> bytes.put((byte) value);
                case "i2", "u2" -> bytes.putShort((short) value);
                case "i4", "u4" -> bytes.putInt((int) value);
                default -> bytes.putLong((long) value);
            }
        }
        return bytes.array();
    }

    private static byte[] oneRow(String type, double... values) {
        return npy(1, "'" + type + "'", "False", "(1, " + values.length + ")", encode(type, values));
    }

    private static float[][] read(byte[] bytes) throws IOException {
        return VectorFile.readWith("v", new ByteArrayInputStream(bytes), RowOptions.guess())
                .rows();
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(FileException.class).hasMessageContaining(cause);
    }

    @Test
    void everyTypeOrderAndVersionGivesTheSameRows() throws IOException {
        for (String type : "<f4 >f4 <f8 >f8 |i1 |u1 <i2 >u2 >i4 <u4 <i8 >u8".split(" ", -1)) {
            for (int version = 1; version <= 3; version++) {
                String quoted = "'" + type + "'";
                assertThat(read(npy(version, quoted, "False", "(2, 3)", encode(type, 1, 2, 3, 4, 5, 100))))
                        .isDeepEqualTo(ROWS);
                assertThat(read(npy(version, quoted, "True", "(2L, 3L)", encode(type, 1, 4, 2, 5, 3, 100))))
                        .isDeepEqualTo(ROWS);
            }
        }
    }

    @Test
    void readsSignsAndHalves() throws IOException {
        assertThat(read(oneRow("|i1", -1))[0]).containsExactly(-1);
        assertThat(read(oneRow("|u1", -1))[0]).containsExactly(255);
        assertThat(read(oneRow("<u4", -1))[0]).containsExactly(0x1p32f);
        assertThat(read(oneRow("<u8", -1))[0]).containsExactly(0x1p64f);
        assertThat(read(npy(1, "'<f2'", "False", "(1, 4)", encode("<i2", 0x3c00, 0xc100, 1, 0x7bff)))[0])
                .containsExactly(1, -2.5f, 0x1p-24f, 65504);
    }

    @Test
    void smallShortsAreNotTakenForUtf16() throws IOException {
        double[] tens = new double[400];
        Arrays.fill(tens, '\n');
        assertThat(read(npy(1, "'<u2'", "False", "(1, 400) ", encode("<u2", tens)))[0])
                .containsOnly(10);
        assertThat(read(oneRow("<u2", tens))[0]).containsOnly(10);
    }

    @Test
    void refusesOtherArraysByName() {
        byte[] none = {};
        assertRefused(npy(1, "'<f4'", "False", "(3,)", none), "1 dimension");
        assertRefused(npy(1, "'<f4'", "False", "(3, 2, 1)", none), "3 dimensions");
        assertRefused(npy(1, "'|O'", "False", "(3, 2)", none), "Python objects");
        assertRefused(npy(1, "[('a', '<f4')]", "False", "(3,)", none), "records");
        assertRefused(npy(4, "'<f4'", "False", "(3, 2)", none), "version 4");
        assertRefused(("PK\3\4" + "\0".repeat(26) + "arr_0.npy").getBytes(StandardCharsets.UTF_8), ".npz");
        assertRefused(encode("<i4", 2, 7, 8, 2, 9, 10), ".ivecs");
    }

    @Test
    void refusesAnArrayThatDoesNotMatchItsHeader() {
        byte[] whole = oneRow("<f4", 1, 2);
        for (int length = 6; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "cut short");
        }
        assertRefused(Arrays.copyOf(whole, whole.length + 1), "goes on");
        assertRefused(npy(1, "'<f8'", "True", "(500000000, 65536)", new byte[8]), "cut short");
    }

    @Test
    void namesTheRowOfABadNumber() {
        assertRefused(npy(1, "'<f4'", "True", "(2, 2)", encode("<f4", 1, Double.NaN, 3, 4)), "row 1 has NaN");
        assertRefused(oneRow("<f8", 1e300), "row 0 has a number that is too large");
        assertRefused(oneRow("<f4", Double.NEGATIVE_INFINITY), "row 0 has an infinity");
    }

    @Test
    void knowsFvecsByContentAlsoWhenCompressed() throws IOException {
        ByteBuffer file = little(48);
        for (int row = 0; row < 3; row++) {
            file.putInt(3).put(encode("<f4", row, 2, 3));
        }
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(file.array());
        }
        assertThat(read(packed.toByteArray())).isDeepEqualTo(new float[][] {{0, 2, 3}, {1, 2, 3}, {2, 2, 3}});
        assertRefused(Arrays.copyOf(file.array(), 34), "cut short in row 2");
        assertRefused(file.putInt(32, 2).array(), "row 2 has 2 numbers");
    }
}
