package org.segcom.plugins.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.segcom.api.InputException;
import org.segcom.launcher.internal.BundleFile;
import org.segcom.launcher.internal.JarCheck;
import org.segcom.plugins.internal.resolve.Candidate;

/**
 * Brings files into a temporary folder. Local ones are copied too, so that what is checked is what is installed, even
 * if the original changes meanwhile.
 */
public record Downloads(Path folder, Consumer<String> notes) {
    static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int LARGEST_MIB = 256;
    private static final String SCHEMES = "only file, http and https URLs can be read";

    /** Reads a path, or a URL of a file or a web server. */
    static URI locate(String text) {
        if (isUrl(text) && !text.matches("(?is)(file|https?):.*")) {
            throw new InputException(text + ": " + SCHEMES);
        }
        try {
            return isUrl(text)
                    ? new URI(text)
                    : Path.of(text).toAbsolutePath().normalize().toUri();
        } catch (URISyntaxException | InvalidPathException e) {
            throw new InputException(text + ": not a usable path or URL", e);
        }
    }

    private static boolean isUrl(String text) {
        return text.matches("(?is)file:.*|[a-z][a-z0-9+.-]+://.*");
    }

    static boolean isLocal(URI place) {
        return "file".equalsIgnoreCase(place.getScheme());
    }

    static Path pathOf(URI place) {
        try {
            return Path.of(place);
        } catch (IllegalArgumentException e) {
            throw new InputException(place + ": write a file's URL as file:///FOLDER/NAME", e);
        }
    }

    static String nameOf(URI place) {
        return isLocal(place) ? pathOf(place).toString() : place.toString();
    }

    /** Returns a copy of a file. The cause of a failure tells whether it {@linkplain #isAbsent is absent}. */
    Path copy(URI place) {
        try (InputStream in = open(place)) {
            Path copy = newFile();
            try (OutputStream out = Files.newOutputStream(copy)) {
                int mebibyte = 1 << 20;
                for (int done = 0; done < LARGEST_MIB; done++) {
                    out.write(in.readNBytes(mebibyte));
                }
            }
            if (in.read() >= 0) {
                throw new IOException("it is larger than " + LARGEST_MIB + " MiB");
            }
            return copy;
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(nameOf(place) + ": " + reason(e), e);
        }
    }

    static boolean isAbsent(InputException failure) {
        return failure.getCause() instanceof NoSuchFileException;
    }

    /** Returns the bundle in a jar that has been brought here, having checked that it is whole. */
    static Candidate bundleIn(Path jar, String origin) {
        try {
            JarCheck.verify(jar);
        } catch (InputException e) {
            throw new InputException(origin + ": " + e.getMessage(), e);
        }
        Candidate bundle = Candidate.of(BundleFile.of(jar).orElseThrow(), origin);
        if (bundle.name().isEmpty()) {
            throw new InputException(origin + ": the OSGi headers of its manifest are not valid");
        }
        return bundle;
    }

    static boolean isZip(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P' && in.read() == 'K';
        } catch (IOException e) {
            throw new InputException(file + ": " + InputException.reason(e), e);
        }
    }

    public static String sha256(Path file) {
        try {
            return DigestUtils.sha256Hex(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + ": " + InputException.reason(e), e);
        }
    }

    Path newFile() throws IOException {
        return Files.createTempFile(Files.createDirectories(folder), "", ".jar");
    }

    private InputStream open(URI place) throws IOException {
        if (isLocal(place)) {
            return Files.newInputStream(pathOf(place));
        }
        if (!String.valueOf(place.getScheme()).toLowerCase(Locale.ROOT).matches("https?")) {
            throw new IOException(SCHEMES);
        }
        notes.accept("Fetching " + place);
        HttpURLConnection connection = (HttpURLConnection) place.toURL().openConnection();
        connection.setConnectTimeout((int) PATIENCE.toMillis());
        connection.setReadTimeout((int) PATIENCE.toMillis());
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_NOT_FOUND) {
            throw new NoSuchFileException(place.toString());
        }
        if (status != HttpURLConnection.HTTP_OK) {
            // Java follows no redirection between http and https.
            String moved = connection.getHeaderField("Location");
            throw new IOException("the server answers " + status + (moved == null ? "" : ", and points to " + moved));
        }
        return connection.getInputStream();
    }

    private static String reason(Exception failure) {
        if (failure instanceof UnknownHostException) {
            return "no such host";
        }
        return failure instanceof IOException io ? InputException.reason(io) : "not a usable URL";
    }
}
