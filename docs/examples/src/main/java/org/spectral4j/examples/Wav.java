package org.spectral4j.examples;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Reads WAV files with the JDK's decoder. */
final class Wav {
    private Wav() {}

    /** Reads the folder's WAV files, in the order of their names. */
    static List<Recording> readAll(Path folder) throws IOException {
        List<Recording> recordings = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Wav::isWav).sorted().toList()) {
                recordings.add(read(file));
            }
        }
        return recordings;
    }

    private static boolean isWav(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".wav") && !name.startsWith(".");
    }

    private static Recording read(Path file) throws IOException {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
                AudioInputStream stored = AudioSystem.getAudioInputStream(bytes)) {
            float rate = stored.getFormat().getSampleRate();
            int channels = stored.getFormat().getChannels();
            AudioFormat floats = new AudioFormat(
                    AudioFormat.Encoding.PCM_FLOAT, rate, Float.SIZE, channels, channels * Float.BYTES, rate, true);
            byte[] decoded = AudioSystem.getAudioInputStream(floats, stored).readAllBytes();
            double[] samples = mono(ByteBuffer.wrap(decoded).asFloatBuffer(), channels);
            if (samples.length < stored.getFrameLength()) {
                throw new IOException(
                        file + " ends after " + samples.length + " of its " + stored.getFrameLength() + " samples");
            }
            return new Recording(String.valueOf(file.getFileName()), rate, samples);
        } catch (UnsupportedAudioFileException | IllegalArgumentException e) {
            throw new IOException(file + " is not an uncompressed WAV file", e);
        }
    }

    private static double[] mono(FloatBuffer frames, int channels) {
        double[] samples = new double[frames.remaining() / channels];
        for (int i = 0; i < samples.length * channels; i++) {
            samples[i / channels] += frames.get(i) / (double) channels;
        }
        return samples;
    }
}
