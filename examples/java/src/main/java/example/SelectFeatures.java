package example;

import java.io.IOException;
import java.nio.file.Path;
import org.gbfrs.Dataset;
import org.gbfrs.GbfrsException;
import org.gbfrs.ReadOptions;
import org.gbfrs.ReportFormat;
import org.gbfrs.SelectedFeature;
import org.gbfrs.Selection;
import org.gbfrs.Selector;
import org.gbfrs.Suspect;

/** Selects features, lists suspect labels, asks whether it helped, and writes the reduced table. */
public final class SelectFeatures {
  private SelectFeatures() {}

  /** Takes a table file and the name of its label column. */
  public static void main(String[] arguments) {
    if (arguments.length != 2) {
      System.err.println("usage: SelectFeatures FILE LABEL");
      System.exit(2);
    }
    try {
      run(Path.of(arguments[0]), new ReadOptions().label(arguments[1]));
    } catch (IOException | GbfrsException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  private static void run(Path file, ReadOptions reading) throws IOException {
    Selector selector = new Selector();
    try (Dataset dataset = Dataset.read(file, reading)) {
      Selection selection = selector.select(dataset);
      selection.warnings().forEach(System.err::println);
      int step = 0;
      for (SelectedFeature feature : selection.selected()) {
        System.out.printf("%d. %s (dependency %.3f)%n", ++step, feature.name(),
            feature.dependency());
      }

      System.out.println("\nThe most suspect labels:");
      for (Suspect suspect : selector.suspects(dataset, selection).worst(3)) {
        System.out.printf("line %d says %s; the balls say %s (%.2f)%n", suspect.line(),
            suspect.label(), suspect.suggested(), suspect.score());
      }

      System.out.println("\n" + selector.evaluate(dataset).report(ReportFormat.TEXT));
      selection.apply(file, Path.of("selected.csv"), reading);
      System.out.println("Wrote selected.csv");
    }
  }
}
