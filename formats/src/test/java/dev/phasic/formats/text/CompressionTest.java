package dev.phasic.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdCompressCtx;
import dev.phasic.formats.FileException;
import dev.phasic.formats.Savings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

class CompressionTest {
    private static final byte[] SKIPPABLE_FRAME = {0x5e, 0x2a, 0x4d, 0x18, 3, 0, 0, 0, 0, 7, 0};

    @Test
    void wholeBgzipFilesMayBeJoinedWithPlainGzip() throws IOException {
        byte[] whole = joined(block("a"), block("b"), block(""));
        assertThat(read(joined(whole, whole, Savings.GZIP.of("cd"), whole, new byte[9])))
                .isEqualTo("ababcdab");
        assertThat(read(block(""))).isEmpty();
    }

    @Test
    void bgzipWithoutItsEndBlockIsRefused() throws IOException {
        byte[] cut = joined(block("a"), block("b"));
        byte[] plain = Savings.GZIP.of("cd");
        for (byte[] file : List.of(
                cut,
                joined(cut, new byte[28]),
                joined(cut, block(""), cut),
                joined(plain, cut),
                joined(cut, plain),
                joined(cut, plain, block("")))) {
            assertThatThrownBy(() -> read(file)).hasMessage("f: the bgzip data is truncated: its end block is missing");
            assertThatThrownBy(() ->
                            TextInput.raw("f", new ByteArrayInputStream(file)).readAll(99, 0))
                    .hasMessageContaining("end block");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
    void zerosMayFollowTheLastMemberButNothingElse(Savings saving) throws IOException {
        byte[] file = saving.of("ash\nelm\n");
        for (int zeros : new int[] {1, 3, 4, 512, 200_001}) {
            assertThat(read(joined(file, new byte[zeros]))).isEqualTo("ash\nelm\n");
            assertThatThrownBy(() -> read(joined(file, new byte[zeros], new byte[] {'x'})))
                    .isInstanceOf(FileException.class);
        }
        assertThatThrownBy(() -> read(joined(file, new byte[5], file))).hasMessageContaining("damaged");
    }

    @Test
    void xzMayHavePaddingBetweenItsMembers() throws IOException {
        assertThat(read(joined(Savings.XZ.of("ab"), new byte[8], Savings.XZ.of("cd"))))
                .isEqualTo("abcd");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 300, 70_000, 3_000_000})
    void zstdFramesOfEveryShapeAreFound(int length) throws IOException {
        var random = new Random(length);
        for (int letters : new int[] {1, 4, 256}) {
            byte[] text = new byte[length];
            for (int i = 0; i < length; i++) {
                text[i] = (byte) ('a' + random.nextInt(letters));
            }
            for (int flags = 0; flags < 4; flags++) {
                try (var packer = new ZstdCompressCtx()) {
                    byte[] frame = packer.setChecksum(flags % 2 == 0)
                            .setContentSize(flags < 2)
                            .compress(text);
                    String read =
                            read(joined(SKIPPABLE_FRAME, frame, SKIPPABLE_FRAME, frame, SKIPPABLE_FRAME, new byte[7]));
                    assertThat(read.equals(new String(text, ISO_8859_1).repeat(2)))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void zstdThatIsCutAnywhereInAFrameIsRefused() {
        byte[] frames = Savings.ZSTD.of("ash\nelm\n");
        byte[] file = joined(frames, SKIPPABLE_FRAME);
        for (int length = frames.length / 2 + 1; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            if (length != frames.length) {
                assertThatThrownBy(() -> read(cut)).hasMessage("f: the zstd data is cut short");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 2, 4096, false", "3, 2, 100000, true", "3, 2, 1048576, false", "0, 0, 65536, false"})
    void lzmaIsReadWhateverItsSettings(int literalBits, int positionBits, int dictionary, boolean statesSize)
            throws IOException {
        var options = new LZMA2Options();
        options.setLc(literalBits);
        options.setPb(positionBits);
        options.setDictSize(dictionary);
        String text = "ash\nelm\n".repeat(999);
        var packed = new ByteArrayOutputStream();
        try (var stream = new LZMAOutputStream(packed, options, statesSize ? text.length() : -1)) {
            stream.write(text.getBytes(ISO_8859_1));
        }
        byte[] file = packed.toByteArray();
        assertThat(read(file)).isEqualTo(text);
        assertThat(read(joined(file, file, new byte[20]))).isEqualTo(text + text);
        assertThatThrownBy(() -> read(Arrays.copyOf(file, file.length - 2)))
                .hasMessage("f: the lzma data is cut short");
    }

    @Test
    void neitherTextNorSmallIntegersAreLzma() throws IOException {
        byte[] integers = ByteBuffer.allocate(32)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(7)
                .putInt(1)
                .putInt(5)
                .array();
        for (byte[] file : List.of("] closes a list\n".getBytes(ISO_8859_1), new byte[40], integers)) {
            assertThat(read(file).getBytes(ISO_8859_1)).isEqualTo(file);
        }
    }

    /** Returns a member that is marked as bgzip marks its blocks. The size in the mark is not read. */
    private static byte[] block(String text) throws IOException {
        var parameters = new GzipParameters();
        parameters.setExtraField(new ExtraField().addSubField("BC", new byte[2]));
        var packed = new ByteArrayOutputStream();
        try (var stream = new GzipCompressorOutputStream(packed, parameters)) {
            stream.write(text.getBytes(ISO_8859_1));
        }
        return packed.toByteArray();
    }

    private static byte[] joined(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static String read(byte[] file) throws FileException {
        return new String(TextInput.of("f", new ByteArrayInputStream(file)).readAll(1 << 24, 0), ISO_8859_1);
    }
}
