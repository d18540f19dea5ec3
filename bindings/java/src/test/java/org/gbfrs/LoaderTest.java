package org.gbfrs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LoaderTest {
  @TempDir
  Path folder;

  /** Tries twice, to show that the second failure is explained as well as the first. */
  public static void main(String[] arguments) {
    for (int attempt = 1; attempt <= 2; attempt++) {
      try {
        System.out.println(attempt + ": loaded " + new Selector().seed(1).get("seed"));
      } catch (UnsatisfiedLinkError failure) {
        System.out.println(attempt + ": " + failure.getMessage());
      }
    }
  }

  @Test
  void leavesNoFileBehind() throws Exception {
    assertLoads("2: loaded 1", "-Dorg.gbfrs.tmpdir=" + folder);
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void loadsTheFileThatThePropertyNames() throws Exception {
    String platform = NativeLibrary.platform("Linux", System.getProperty("os.arch"), false);
    Path library = folder.resolve("own.so");
    try (InputStream packed =
        Gbfrs.class.getResourceAsStream("native/" + platform + "/libgbfrs_jni.so")) {
      Files.copy(packed, library);
    }
    assertLoads("2: loaded 1", "-Dos.arch=sparc", "-Dorg.gbfrs.library=" + library);
  }

  @Test
  void saysWhatToDoWhenItCannotLoad() throws Exception {
    assertLoads("2: .*none for linux-sparc.*-Dorg.gbfrs.library=FILE", "-Dos.arch=sparc");
    assertLoads("2: .*absent.*-Dorg.gbfrs.tmpdir=FOLDER",
        "-Dorg.gbfrs.tmpdir=" + folder.resolve("absent"));
    assertLoads("2: .*absent.so.*Correct the property", "-Dorg.gbfrs.library=absent.so");
    assertLoads("2: .*not a usable libgbfrs_jni.so",
        "-Dorg.gbfrs.library=" + Fixtures.ROOT.resolve("build/lib/libgbfrs.so"));
  }

  @Test
  void loadsInSecondClassLoader() throws Exception {
    String version = Gbfrs.version();
    URL[] classes = {ChildJvm.folderOf(Gbfrs.class).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, null)) {
      assertEquals(version, loader.loadClass("org.gbfrs.Gbfrs").getMethod("version").invoke(null));
    }
  }

  @Test
  void saysThatItMustNotBeRelocated() throws Exception {
    // A name of the same length can be replaced in the class files as they are.
    Path moved = Files.createDirectories(folder.resolve("own/gbfrs"));
    for (File file : ChildJvm.folderOf(Gbfrs.class).resolve("org/gbfrs").toFile().listFiles()) {
      if (file.isFile()) {
        Files.writeString(moved.resolve(file.getName()), Files.readString(file.toPath(), ISO_8859_1)
            .replaceAll("org([./]gbfrs)", "own$1"), ISO_8859_1);
      }
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      String message = assertThrows(InvocationTargetException.class,
          () -> loader.loadClass("own.gbfrs.Gbfrs").getMethod("version").invoke(null))
          .getCause().getMessage();
      assertTrue(message.contains("org.gbfrs has been relocated to own.gbfrs"), message);
    }
  }

  @Test
  void namesPlatformsAsTheJarDoes() {
    assertEquals("linux-x64", NativeLibrary.platform("Linux", "amd64", false));
    assertEquals("linux-arm64", NativeLibrary.platform("Linux", "aarch64", false));
    assertEquals("linux-musl-x64", NativeLibrary.platform("Linux", "amd64", true));
    assertEquals("win-x64", NativeLibrary.platform("Windows Server 2022", "amd64", false));
    assertEquals("osx-x64", NativeLibrary.platform("Mac OS X", "x86_64", false));
    assertEquals("osx-arm64", NativeLibrary.platform("Mac OS X", "aarch64", false));
  }

  @Test
  void tellsMuslByWhatTheProcessHasLoaded() throws Exception {
    Path maps = folder.resolve("maps");
    assertFalse(NativeLibrary.runsOnMusl(maps));
    String line = "7f1c2a000000-7f1c2a014000 r--p 00000000 08:01 42    ";
    Files.writeString(maps, line + "/usr/lib/libc.so.6\n" + line + "/home/muslin/app.jar\n");
    assertFalse(NativeLibrary.runsOnMusl(maps));
    Files.writeString(maps, line + "/usr/bin/java\n" + line + "/lib/ld-musl-x86_64.so.1\n");
    assertTrue(NativeLibrary.runsOnMusl(maps));
  }

  private static void assertLoads(String pattern, String... flags) throws Exception {
    String output = ChildJvm.run(LoaderTest.class, "", flags);
    assertTrue(Pattern.compile(pattern).matcher(output).find(), output);
  }
}
