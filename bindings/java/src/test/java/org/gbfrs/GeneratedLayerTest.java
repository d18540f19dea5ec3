package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GeneratedLayerTest {
  @Test
  void hasEveryFunctionOfTheHeader() throws IOException {
    String header = Files.readString(Fixtures.ROOT.resolve("capi/include/gbfrs.h"));
    Set<String> declared = Pattern.compile("(?m)^GBFRS_API [^(;]*?(gbfrs_\\w+)\\(").matcher(header)
        .results().map(match -> match.group(1)).collect(Collectors.toCollection(TreeSet::new));
    assertEquals(header.lines().filter(line -> line.startsWith("GBFRS_API")).count(),
        declared.size());
    Set<String> generated = Arrays.stream(GbfrsNativeJNI.class.getDeclaredMethods())
        .filter(method -> Modifier.isNative(method.getModifiers()))
        .map(Member::getName).filter(name -> name.startsWith("gbfrs_"))
        .collect(Collectors.toCollection(TreeSet::new));
    assertEquals(declared, generated);
  }

  @Test
  void hasTypemapForEveryArgument() {
    String signatures = Arrays.toString(GbfrsNative.class.getDeclaredMethods());
    assertFalse(signatures.contains("SWIGTYPE"), signatures);
  }

  @Test
  void enumsAreNumberedAsInTheHeader() {
    assertEquals(gbfrs_feature_type.GBFRS_NUMERIC, FeatureType.NUMERIC.ordinal());
    assertEquals(gbfrs_feature_type.GBFRS_NOMINAL, FeatureType.NOMINAL.ordinal());
    assertEquals(gbfrs_feature_type.GBFRS_ORDINAL, FeatureType.ORDINAL.ordinal());
    assertEquals(gbfrs_sparse_layout.GBFRS_CSR, SparseLayout.CSR.ordinal());
    assertEquals(gbfrs_sparse_layout.GBFRS_CSC, SparseLayout.CSC.ordinal());
  }

  @Test
  void describesTheLibrary() {
    assertEquals(Version.NUMBER, Gbfrs.version());
    assertTrue(Gbfrs.buildInfo().contains(Gbfrs.version()));
    assertTrue(Gbfrs.buildInfo().contains(Gbfrs.instructionSet()));
  }
}
