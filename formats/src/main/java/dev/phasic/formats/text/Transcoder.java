package dev.phasic.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Converts UTF-16 or UTF-32 to UTF-8. Malformed text is an error, because substituting a replacement character could
 * make different lines equal.
 */
final class Transcoder extends InputStream {
    private static final int CHARS = 1 << 14;

    private final Reader reader;
    private final Charset charset;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer chars = CharBuffer.allocate(CHARS);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * CHARS).flip();

    Transcoder(InputStream stream, Charset charset) {
        this.reader = new InputStreamReader(stream, charset.newDecoder());
        this.charset = charset;
    }

    @Override
    public int read() throws IOException {
        return refill() ? bytes.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length > 0 && !refill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(buffer, offset, count);
        return count;
    }

    private boolean refill() throws IOException {
        try {
            while (!bytes.hasRemaining()) {
                if (reader.read(chars) < 0) {
                    return false;
                }
                if (encoder.encode(chars.flip(), bytes.clear(), false).isError()) {
                    throw new CharacterCodingException();
                }
                chars.compact();
                bytes.flip();
            }
            return true;
        } catch (CharacterCodingException e) {
            throw new IOException("the text starts as " + charset + ", but is not valid " + charset, e);
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
