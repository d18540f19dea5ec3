package org.gbfrs.spark;

import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.ReportFormat;
import org.gbfrs.Scorer;
import org.gbfrs.Selection;
import scala.Option;

/**
 * A saved model, laid out as Spark's own are: the params in metadata/, and in data/ one row of
 * Parquet. That holds the selection as the JSON that every gbfrs package reads.
 */
final class ModelFiles {
  private static final StructType DATA = new StructType()
      .add("selection", DataTypes.StringType)
      .add("sparse", DataTypes.BooleanType)
      .add("names", DataTypes.createArrayType(DataTypes.StringType))
      .add("scorer", DataTypes.BinaryType);

  static final class Writer extends MLWriter {
    private final GbfrsSelectorModel model;

    Writer(GbfrsSelectorModel model) {
      this.model = model;
    }

    @Override
    public void saveImpl(String path) {
      new DefaultParamsWriter(model).session(sparkSession()).saveImpl(path);
      Row data = RowFactory.create(model.selection().report(ReportFormat.JSON),
          model.features().sparse(), model.features().names(),
          model.scorer() == null ? null : model.scorer().toBytes());
      sparkSession().createDataFrame(List.of(data), DATA).write().parquet(dataIn(path));
    }
  }

  static final class Reader extends MLReader<GbfrsSelectorModel> {
    @Override
    public GbfrsSelectorModel load(String path) {
      String json = sparkSession().read().textFile(new Path(path, "metadata").toString()).first();
      DefaultParamsReader.Metadata metadata =
          DefaultParamsReader.parseMetadata(json, GbfrsSelectorModel.class.getName());
      Row data = sparkSession().read().schema(DATA).parquet(dataIn(path)).first();
      Selection selection = Selection.fromJson(data.getString(0));
      Features features = new Features(selection.featureCount(), data.getBoolean(1),
          data.<String>getList(2).toArray(String[]::new));
      GbfrsSelectorModel model = new GbfrsSelectorModel(metadata.uid(), selection, features,
          data.isNullAt(3) ? null : Scorer.fromBytes(data.getAs(3)));
      metadata.getAndSetParams(model, Option.empty());
      return model;
    }
  }

  private ModelFiles() {}

  private static String dataIn(String path) {
    return new Path(path, "data").toString();
  }
}
