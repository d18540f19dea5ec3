"""What holds in classic Spark and through Connect alike."""

from pathlib import Path

from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.classification import LogisticRegression
from pyspark.ml.evaluation import BinaryClassificationEvaluator
from pyspark.ml.feature import VectorAssembler
from pyspark.ml.tuning import CrossValidator, ParamGridBuilder
from pyspark.sql import DataFrame, SparkSession

import gbfrs
from gbfrs.spark import GbfrsSelector
from tables import planted_frame

FRAME = planted_frame().assign(label=lambda frame: 1.0 * (frame.pop("kind") == "high"))


def table_in(spark: SparkSession) -> DataFrame:
    return spark.createDataFrame(FRAME).coalesce(2)


def assembler() -> VectorAssembler:
    return VectorAssembler(inputCols=list("abcdef"), outputCol="features")


def check_model(pipeline: PipelineModel, table: DataFrame) -> None:
    model = pipeline.stages[1]
    assert (model.selectedFeatures, model.getNumTopFeatures()) == ([1, 4], 2)
    assert model.selection.names == gbfrs.select(FRAME, "label", features=2).names
    row = pipeline.transform(table).first()
    assert row["chosen"].toArray().tolist() == [row["b"], row["e"]]


def check_pipeline(spark: SparkSession, folder: Path) -> None:
    """Cross-validates, saves and loads."""
    table = table_in(spark)
    selector = GbfrsSelector(outputCol="chosen", exclude=["a"]).setSeed(0)
    learner = LogisticRegression(featuresCol="chosen", maxIter=1)
    pipeline = Pipeline(stages=[assembler(), selector, learner])
    search = CrossValidator(
        estimator=pipeline,
        estimatorParamMaps=ParamGridBuilder().addGrid(selector.numTopFeatures, [1, 2]).build(),
        evaluator=BinaryClassificationEvaluator(numBins=0),
        numFolds=2,
        seed=1,
    )
    best = search.fit(table).bestModel
    check_model(best, table)
    best.save(str(folder / "model"))
    check_model(PipelineModel.load(str(folder / "model")), table)
    selector.save(str(folder / "selector"))
    assert GbfrsSelector.load(str(folder / "selector")).getExclude() == ["a"]
