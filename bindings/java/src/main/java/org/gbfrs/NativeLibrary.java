package org.gbfrs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds and loads the native library. */
final class NativeLibrary {
  private static final String PATH_PROPERTY = "org.gbfrs.library";
  private static final String FOLDER_PROPERTY = "org.gbfrs.tmpdir";
  private static final String COPY_PREFIX = "gbfrs-jni-";

  private static volatile boolean loaded;

  private NativeLibrary() {}

  /** Loads the library if that has not been done. After a failure the next call tries again. */
  static void require() {
    if (!loaded) {
      load();
    }
  }

  /** The name of a platform's folder in the jar. */
  static String platform(String osName, String osArch, boolean musl) {
    String system = osName.toLowerCase(Locale.ROOT).replace(" ", "")
        .replaceAll("^windows.*", "win").replaceAll("^(macos.*|darwin)", "osx");
    String processor = osArch.replaceAll("^(amd64|x86_64)$", "x64").replace("aarch64", "arm64");
    return system + (musl ? "-musl-" : "-") + processor;
  }

  /**
   * Whether the process with this list of mapped files runs on musl. That musl is installed says
   * nothing: it can lie beside glibc.
   */
  static boolean runsOnMusl(Path maps) {
    try (Stream<String> lines = Files.lines(maps, ISO_8859_1)) {
      return lines.anyMatch(line -> line.contains("/ld-musl-") || line.contains("/libc.musl-"));
    } catch (IOException | UncheckedIOException notLinux) {
      return false;
    }
  }

  private static synchronized void load() {
    if (loaded) {
      return;
    }
    checkNotRelocated();
    String path = System.getProperty(PATH_PROPERTY, "");
    if (path.isEmpty()) {
      loadFromJar();
    } else {
      loadFromPath(path);
    }
    loaded = true;
  }

  /** The JVM finds a native method by its package's name, which is compiled into the library. */
  private static void checkNotRelocated() {
    // In two parts, or the tool that relocates the classes would change this text too.
    String original = String.join(".", "org", "gbfrs");
    String actual = NativeLibrary.class.getPackageName();
    if (!actual.equals(original)) {
      throw failure("the package " + original + " has been relocated to " + actual + ", but native"
          + " methods are bound to its name. It must not be relocated: exclude " + original
          + " from the rules of the shading tool.", null);
    }
  }

  private static void loadFromPath(String path) {
    try {
      System.load(new File(path).getAbsolutePath());
      String found = Utf8.decode(GbfrsNativeJNI.gbfrs_version());
      if (!found.equals(Version.NUMBER)) {
        throw new UnsatisfiedLinkError("it is version " + found);
      }
    } catch (UnsatisfiedLinkError cause) {
      throw failure(
          "the property " + PATH_PROPERTY + " names " + path + ", which is not a usable "
              + fileName() + " of version " + Version.NUMBER + " (" + cause.getMessage()
              + "). Correct the property, or remove it to use the library in the jar.",
          cause);
    }
  }

  private static void loadFromJar() {
    String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"),
        runsOnMusl(Path.of("/proc/self/maps")));
    String folder = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
    String ownBuild = "build " + fileName() + " for it and name that file with -D" + PATH_PROPERTY
        + "=FILE.";
    try (InputStream library =
        NativeLibrary.class.getResourceAsStream("native/" + platform + "/" + fileName())) {
      if (library == null) {
        throw failure("the jar holds none for " + platform + ". To use this platform, " + ownBuild,
            null);
      }
      loadCopy(library, Path.of(folder), ownBuild);
    } catch (IOException cause) {
      throw failure(
          "it cannot be unpacked into " + folder + " (" + cause + "). Name a folder that can be"
              + " written to with -D" + FOLDER_PROPERTY + "=FOLDER.",
          cause);
    }
  }

  /** Each class loader gets a copy of its own, as the JVM demands. */
  private static void loadCopy(InputStream library, Path folder, String ownBuild)
      throws IOException {
    removeOldCopies(folder);
    Path copy = Files.createTempFile(folder, COPY_PREFIX, "-" + fileName()).toAbsolutePath();
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        library.transferTo(out);
      }
      System.load(copy.toString());
    } catch (UnsatisfiedLinkError cause) {
      throw failure(
          cause.getMessage() + ". If " + folder + " is mounted noexec, name another folder with -D"
              + FOLDER_PROPERTY + "=FOLDER. If the jar's library does not suit this system, "
              + ownBuild,
          cause);
    } finally {
      copy.toFile().delete();
    }
  }

  /** Windows does not let a loaded library be deleted, so a later run clears it away. */
  private static void removeOldCopies(Path folder) {
    if (File.separatorChar != '\\') {
      return;
    }
    long limit = System.currentTimeMillis() - TimeUnit.MINUTES.toMillis(10);
    File[] copies = folder.toFile().listFiles(
        (parent, name) -> name.startsWith(COPY_PREFIX) && name.endsWith("-" + fileName()));
    for (File copy : copies == null ? new File[0] : copies) {
      if (copy.lastModified() < limit) {
        copy.delete();
      }
    }
  }

  private static String fileName() {
    return System.mapLibraryName("gbfrs_jni");
  }

  private static UnsatisfiedLinkError failure(String reason, Throwable cause) {
    UnsatisfiedLinkError error =
        new UnsatisfiedLinkError("gbfrs cannot load its native library: " + reason);
    error.initCause(cause);
    return error;
  }
}
