package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final Selector SELECTOR = new Selector().method(Method.FAR_FIE).features(3)
      .maxFeatures(4).include("a", "b,c").exclude("d").prune(true)
      .classWeight(Selector.ClassWeight.BALANCED).maxRows(5_000_000_000L).purity(0.75)
      .overlap(Selector.Overlap.KEEP).stop(Selector.StopRule.NO_INCREASE).minSignificance(0.125)
      .radius(0.5).inclusion(0.25).width(0.375).methods(Method.PAPER, Method.FS_NDEM).folds(6)
      .repeats(7).neighbors(8).labelNoise(0, 0.1).attributeNoise(0.2)
      .testLabels(Selector.TestLabels.NOISY).seed(Long.MAX_VALUE).threads(9).fdr(0.05)
      .resamples(11).adjust("age").together("hue_*").ordered(true).tolerance(0.0625)
      .judge(Selector.Judge.MODEL);
  private static final ReadOptions READING = new ReadOptions().label("y").weights("w")
      .inputFormat(ReadOptions.InputFormat.ARFF).header(false).skip(2)
      .delimiter(ReadOptions.Delimiter.PIPE).decimal(ReadOptions.DecimalMark.COMMA)
      .encoding(ReadOptions.Encoding.WINDOWS_1252).dateOrder(ReadOptions.DateOrder.DMY)
      .missing("-", "nil").ignore("id*").nominal("größe").numeric("温度😀").counts("n")
      .event("dead").target(Target.SURVIVAL).transpose(true).labels(Path.of("/samples.csv"))
      .eventValue("2", "3").entry("from").group("id").outcomes("y_*");

  @Test
  void everyOptionHasItsOwnSetter() {
    Map<String, String> expected = new HashMap<>();
    for (String pair : ("method=far-fie features=3 max_features=4 include=a,b\\,c exclude=d"
        + " prune=true class_weight=balanced max_rows=5000000000 purity=0.75 overlap=keep"
        + " stop=no-increase min_significance=0.125 radius=0.5 inclusion=0.25 width=0.375"
        + " methods=paper,fs-ndem folds=6 repeats=7 neighbors=8 label_noise=0,0.1"
        + " attribute_noise=0.2 test_labels=noisy seed=9223372036854775807 threads=9 label=y"
        + " weights=w input_format=arff header=no skip=2 delimiter=pipe decimal=comma"
        + " encoding=windows-1252 date_order=dmy missing=-,nil ignore=id* nominal=größe"
        + " numeric=温度😀 fdr=0.05 resamples=11 counts=n event=dead target=survival transpose=true"
        + " labels=/samples.csv adjust=age together=hue_* event_value=2,3 entry=from group=id"
        + " outcomes=y_* ordered=true tolerance=0.0625 judge=model").split(" ")) {
      expected.put(pair.split("=")[0], pair.split("=")[1]);
    }
    Map<String, String> found = new HashMap<>(READING.toMap());
    found.putAll(SELECTOR.toMap());
    assertEquals(expected, found);
    assertEquals(expected.size(), Gbfrs.options().size());
  }

  @Test
  void enumsHaveTheLibrarysChoices() {
    Map<String, Enum<?>[]> choices = Map.of("method", Method.values(),
        "overlap", Selector.Overlap.values(), "stop", Selector.StopRule.values(),
        "test_labels", Selector.TestLabels.values(),
        "target", Arrays.copyOf(Target.values(), Target.SEVERAL.ordinal()),
        "input_format", ReadOptions.InputFormat.values(),
        "delimiter", ReadOptions.Delimiter.values(), "decimal", ReadOptions.DecimalMark.values(),
        "encoding", ReadOptions.Encoding.values(), "date_order", ReadOptions.DateOrder.values());
    choices.forEach((name, constants) -> assertEquals(
        Gbfrs.options().stream().filter(option -> option.name().equals(name)).findAny()
            .orElseThrow().range(),
        Arrays.stream(constants).map(Words::of).collect(Collectors.joining(", "))));
  }

  @Test
  void takesWordsBesideNumbers() {
    Selector auto = SELECTOR.autoPurity().autoRadius().autoInclusion().allRows();
    assertEquals(List.of("auto", "auto", "auto", "all"), List.of(auto.get("purity"),
        auto.get("radius"), auto.get("inclusion"), auto.get("max_rows")));
    assertEquals("a\\,b=2,c=0.5",
        SELECTOR.classWeight(Map.of("a,b", 2, "c", 0.5)).get("class_weight"));
  }

  @Test
  void settersLeaveTheOriginalAlone() {
    Selector first = new Selector();
    Selector second = first.seed(5);
    assertEquals("0", first.get("seed"));
    assertNotEquals(first, second);
    assertEquals(first, second.seed(0));
    assertEquals(first.hashCode(), second.seed(0).hashCode());
    assertEquals("Selector{seed=5}", second.toString());
  }

  @Test
  void refusesBadOptionsAtOnce() {
    assertFails(GbfrsOptionException.class, "0 to 1", () -> SELECTOR.purity(1.5));
    assertFails(GbfrsOptionException.class, "purity", () -> SELECTOR.purity(Double.NaN));
    assertFails(GbfrsOptionException.class, "'温度😀'", () -> SELECTOR.option("温度😀", "1"));
    assertFails(GbfrsOptionException.class, "ReadOptions", () -> SELECTOR.option("ignore", "id"));
    assertFails(GbfrsOptionException.class, "Selector", () -> READING.option("features", "1"));
    assertFails(IllegalArgumentException.class, "NUL", () -> READING.label("a\0b"));
    assertThrows(IllegalArgumentException.class, () -> SELECTOR.include("a", null));
    assertThrows(NullPointerException.class, () -> SELECTOR.include((String[]) null));
    assertThrows(NullPointerException.class, () -> READING.label(null));
  }

  @Test
  void theLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Selector selector = new Selector().method(Method.HANDI).minSignificance(1e-5);
      assertEquals("handi", selector.get("method"));
      assertEquals(1e-5, Double.parseDouble(selector.get("min_significance")));
    } finally {
      Locale.setDefault(before);
    }
  }
}
