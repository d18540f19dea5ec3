package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each line of public-api.txt is a promise: it may be joined by others, but never go or change. */
class PublicSurfaceTest {
  private static final Path BASELINE = Fixtures.ROOT.resolve("bindings/java/public-api.txt");

  @Test
  void keepsTheBaseline() throws Exception {
    Set<String> surface = surface();
    if (Boolean.getBoolean("gbfrs.rewriteBaseline")) {
      Files.write(BASELINE, surface);
    }
    List<String> lost = new ArrayList<>(Files.readAllLines(BASELINE));
    assertFalse(lost.isEmpty());
    lost.removeAll(surface);
    assertEquals(List.of(), lost, "removed from the public API, or changed");
  }

  @Test
  void showsNothingGenerated() throws Exception {
    Pattern generated = Pattern.compile("SWIG|GbfrsNative|gbfrs_");
    assertEquals(List.of(),
        surface().stream().filter(generated.asPredicate()).collect(Collectors.toList()));
  }

  private static Set<String> surface() throws Exception {
    Path classes = ChildJvm.folderOf(Gbfrs.class);
    Set<String> lines = new TreeSet<>();
    ModuleDescriptor module = ModuleFinder.of(classes).findAll().iterator().next().descriptor();
    module.exports().forEach(export -> lines.add("module " + module.name() + " exports " + export));
    for (String file : classes.resolve("org/gbfrs").toFile().list()) {
      if (file.endsWith(".class")) {
        Class<?> type = Class.forName("org.gbfrs." + file.replace(".class", ""));
        if (Modifier.isPublic(type.getModifiers())) {
          describe(type).forEach(line -> lines.add(type.getName().replace("org.gbfrs.", "") + ": "
              + line.replaceAll("org\\.gbfrs\\.|java\\.lang\\.", "")));
        }
      }
    }
    return lines;
  }

  private static Stream<String> describe(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class && parent != Value.class
                && parent != Column.class)
            .map(parent -> "is a " + parent.getTypeName());
    Stream<String> calls =
        Stream.<Executable[]>of(type.getConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(call -> Modifier.isPublic(call.getModifiers()))
            // What a class inherits from Column, callers reach through methods that javac adds.
            .filter(call -> !call.isSynthetic() || type.getSuperclass() == Column.class)
            .map(Executable::toGenericString);
    Stream<String> fields = Arrays.stream(type.getFields()).map(Field::toGenericString);
    return Stream.of(Stream.of(type.toGenericString()), supertypes, calls, fields)
        .flatMap(Function.identity());
  }
}
