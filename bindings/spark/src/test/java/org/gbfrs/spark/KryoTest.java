package org.gbfrs.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.gbfrs.Balls;
import org.gbfrs.Dataset;
import org.gbfrs.Evaluation;
import org.gbfrs.GbfrsModel;
import org.gbfrs.ReadOptions;
import org.gbfrs.Scorer;
import org.gbfrs.Selection;
import org.gbfrs.Selector;
import org.gbfrs.Summary;
import org.gbfrs.Suspects;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

/** Kryo copies fields, and ignores the hooks of Java's serialization. */
class KryoTest {
  private final SerializerInstance kryo = new KryoSerializer(new SparkConf()).newInstance();
  private final Selector selector = new Selector().folds(2).onProgress((stage, fraction) -> {});

  @Test
  void optionsAndResultsArriveWhole() throws IOException {
    try (Dataset wine = Dataset.read(Path.of("wine.csv")); Balls balls = selector.balls(wine)) {
      Selection selection = selector.select(wine);
      Suspects suspects = selector.suspects(wine, selection);
      GbfrsModel model = selector.fit(wine, selection);
      assertEquals(model.predict(wine), resent(model).predict(wine));
      for (Object value : List.of(selector, new ReadOptions().label("y"), selection,
          selection.names(), selection.selected(), selection.featureNames(), selection.warnings(),
          wine.features(), balls.toList(), suspects.worst(3), model, model.predict(wine))) {
        assertEquals(value, resent(value));
      }
      Selection sent = resent(selection);
      assertEquals(List.of(178L, "class"), List.of(sent.rowCount(), sent.labelName()));
      assertEquals(selection.selected(), sent.selected());
      assertEquals(selection.featureNames(), sent.featureNames());
      assertEquals(selection, resent(selector).select(wine));
      assertEquals(suspects.worst(178), resent(suspects).worst(178));
      Evaluation evaluation = selector.evaluate(wine);
      assertEquals(evaluation.entries(), resent(evaluation).entries());
      assertEquals(evaluation.toString(), resent(evaluation).toString());
    }
  }

  @Test
  void scorerArrivesWholeButNoNativeAddressTravels() throws IOException {
    try (Dataset wine = Dataset.read(Path.of("wine.csv"));
        Summary summary = Summary.create(selector, new ReadOptions()).add(wine, 0)) {
      Scorer scorer = selector.scorer(summary, selector.select(summary));
      assertArrayEquals(scorer.score(wine, 0, selector).scores(),
          resent(scorer).score(wine, 0, selector).scores());
      assertThrows(RuntimeException.class, () -> resent(wine));
      assertThrows(RuntimeException.class, () -> resent(summary));
    }
  }

  private <T> T resent(T value) {
    ClassTag<T> any = ClassTag.apply(Object.class);
    return kryo.deserialize(kryo.serialize(value, any), any);
  }
}
