package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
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
    String platform = NativeLibrary.platform("Linux", System.getProperty("os.arch"));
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
  void namesPlatformsAsTheJarDoes() {
    assertEquals("linux-x64", NativeLibrary.platform("Linux", "amd64"));
    assertEquals("linux-arm64", NativeLibrary.platform("Linux", "aarch64"));
    assertEquals("win-x64", NativeLibrary.platform("Windows Server 2022", "amd64"));
    assertEquals("macosx-x64", NativeLibrary.platform("Mac OS X", "x86_64"));
  }

  private static void assertLoads(String pattern, String... flags) throws Exception {
    String output = ChildJvm.run(LoaderTest.class, "", flags);
    assertTrue(Pattern.compile(pattern).matcher(output).find(), output);
  }
}
