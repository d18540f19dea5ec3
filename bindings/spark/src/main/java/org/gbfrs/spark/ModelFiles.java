package org.gbfrs.spark;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.GbfrsModel;
import org.gbfrs.ReportFormat;
import org.gbfrs.Scorer;
import org.gbfrs.Selection;
import org.gbfrs.Target;
import scala.Option;

/**
 * A saved model, laid out as Spark's own are: the params in metadata/, and in data/ one row of
 * Parquet. That holds the selection as the JSON that every gbfrs package reads.
 */
final class ModelFiles {
  private static final DataType TEXTS = DataTypes.createArrayType(DataTypes.StringType);
  private static final StructType LABEL = new StructType()
      .add("name", DataTypes.StringType)
      .add("type", DataTypes.StringType)
      .add("target", DataTypes.StringType)
      .add("indexedClasses", TEXTS);
  /** In a model of version 1.1, those after the scorer are null. */
  private static final StructType DATA = new StructType()
      .add("selection", DataTypes.StringType)
      .add("sparse", DataTypes.BooleanType)
      .add("names", TEXTS)
      .add("scorer", DataTypes.BinaryType)
      .add("labels", DataTypes.createArrayType(LABEL))
      .add("width", DataTypes.IntegerType)
      .add("predictor", DataTypes.BinaryType);
  private static final String CACHE_FILE = "model.ser";

  static final class Writer extends MLWriter {
    private final GbfrsSelectorModel model;

    Writer(GbfrsSelectorModel model) {
      this.model = model;
    }

    @Override
    public void saveImpl(String path) {
      new DefaultParamsWriter(model).session(sparkSession()).saveImpl(path);
      sparkSession().createDataFrame(List.of(rowOf(model.fitted())), DATA)
          .write().parquet(dataIn(path));
    }

    /**
     * How a Spark Connect server puts each fitted model aside, on its own disk and for its own
     * session. It overrides a method that Spark has from 4.1 on.
     */
    public void saveToLocal(String folder) throws IOException {
      try (ObjectOutputStream file = new ObjectOutputStream(
          Files.newOutputStream(Files.createDirectories(Paths.get(folder)).resolve(CACHE_FILE)))) {
        file.writeObject(model);
      }
    }
  }

  static final class Reader extends MLReader<GbfrsSelectorModel> {
    @Override
    public GbfrsSelectorModel load(String path) {
      String json = sparkSession().read().textFile(new Path(path, "metadata").toString()).first();
      DefaultParamsReader.Metadata metadata =
          DefaultParamsReader.parseMetadata(json, GbfrsSelectorModel.class.getName());
      GbfrsSelectorModel model = new GbfrsSelectorModel(metadata.uid(),
          fittedOf(sparkSession().read().schema(DATA).parquet(dataIn(path)).first()));
      metadata.getAndSetParams(model, Option.empty());
      return model;
    }

    /** The reverse of {@link Writer#saveToLocal}. */
    public GbfrsSelectorModel loadFromLocal(String folder) {
      try (ObjectInputStream file =
          new ObjectInputStream(Files.newInputStream(Paths.get(folder, CACHE_FILE)))) {
        return (GbfrsSelectorModel) file.readObject();
      } catch (IOException | ClassNotFoundException failure) {
        throw new UncheckedIOException(new IOException("cannot read " + folder, failure));
      }
    }
  }

  private ModelFiles() {}

  private static Row rowOf(Fitted fitted) {
    return RowFactory.create(fitted.selection().report(ReportFormat.JSON),
        fitted.features().sparse(), fitted.features().names(),
        fitted.scorer() == null ? null : fitted.scorer().toBytes(),
        fitted.labels().stream().map(label -> RowFactory.create(label.name(), label.type().json(),
            label.target().name(), label.indexedClasses())).toArray(Row[]::new),
        fitted.features().width(),
        fitted.predictor() == null ? null : fitted.predictor().toBytes());
  }

  private static Fitted fittedOf(Row data) {
    Selection selection = Selection.fromJson(data.getAs("selection"));
    Integer width = data.getAs("width");
    Features features = new Features(width == null ? selection.featureCount() : width,
        data.getAs("sparse"), textsOf(data, "names"));
    byte[] scorer = data.getAs("scorer");
    byte[] predictor = data.getAs("predictor");
    return new Fitted(selection, features, labelsOf(data, selection),
        scorer == null ? null : Scorer.fromBytes(scorer),
        predictor == null ? null : GbfrsModel.fromBytes(predictor));
  }

  private static List<Label> labelsOf(Row data, Selection selection) {
    int place = data.fieldIndex("labels");
    if (data.isNullAt(place)) {
      return List.of(new Label(selection.labelName(), DataTypes.DoubleType, selection.target(),
          new String[0]));
    }
    return data.<Row>getList(place).stream()
        .map(label -> new Label(label.getAs("name"), DataType.fromJson(label.getAs("type")),
            Target.valueOf(label.getAs("target")), textsOf(label, "indexedClasses")))
        .collect(Collectors.toList());
  }

  private static String[] textsOf(Row row, String field) {
    return row.<String>getList(row.fieldIndex(field)).toArray(String[]::new);
  }

  private static String dataIn(String path) {
    return new Path(path, "data").toString();
  }
}
