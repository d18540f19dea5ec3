"""gbfrs.spark. One JVM serves the classic session and, on the loopback address, Spark Connect."""

import os
import re
import shutil
import socket
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest
from pyspark.ml import Pipeline, PipelineModel
from pyspark.sql import SparkSession

import gbfrs
from gbfrs.spark import GbfrsSelector, GbfrsSelectorModel, jars
from spark_checks import FRAME, assembler, check_model, check_pipeline, table_in
from tables import ROOT, WINE

LOOPBACK = "127.0.0.1"


@pytest.fixture(scope="module")
def spark() -> Iterator[SparkSession]:
    os.environ.pop("SPARK_HOME", None)
    os.environ.update(SPARK_LOCAL_IP=LOOPBACK, SPARK_LOCAL_HOSTNAME="localhost")
    os.environ["PYSPARK_PYTHON"] = sys.executable
    with socket.create_server((LOOPBACK, 0)) as probe:
        port = probe.getsockname()[1]
    settings = {
        "spark.jars": ",".join(jars()),
        "spark.ui.enabled": False,
        "spark.ui.showConsoleProgress": False,
        "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1",
        "spark.sql.shuffle.partitions": 1,
        "spark.sql.codegen.wholeStage": False,
        "spark.sql.execution.arrow.pyspark.enabled": True,
        "spark.plugins": "org.apache.spark.sql.connect.SparkConnectPlugin",
        "spark.connect.grpc.binding.address": LOOPBACK,
        "spark.connect.grpc.binding.port": port,
    }
    with SparkSession.builder.master("local[2]").config(map=settings).getOrCreate() as session:
        yield session


@pytest.fixture(scope="module")
def folder(spark: Any, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """It holds two pipelines that the JVM's own objects made and saved."""
    folder = tmp_path_factory.mktemp("saved")
    jvm, new_array = spark._jvm, spark.sparkContext._gateway.new_array
    stages = new_array(jvm.org.apache.spark.ml.PipelineStage, 2)
    stages[0] = assembler()._to_java()
    stages[1] = jvm.org.gbfrs.spark.GbfrsSelector().setNumTopFeatures(2).setOutputCol("chosen")
    pipeline = jvm.org.apache.spark.ml.Pipeline().setStages(stages)
    pipeline.save(str(folder / "unfitted"))
    pipeline.fit(table_in(spark)._jdf).save(str(folder / "from-java"))
    return folder


def check_in_java(spark: Any, folder: Path) -> None:
    loaded = spark._jvm.org.apache.spark.ml.PipelineModel.load(str(folder))
    assert list(loaded.stages()[1].selectedFeatures()) == [1, 4]


def test_a_pipeline_cross_validates_and_java_loads_it(spark: SparkSession, tmp_path: Path) -> None:
    check_pipeline(spark, tmp_path)
    check_in_java(spark, tmp_path / "model")


def test_what_java_saved_loads(spark: SparkSession, folder: Path) -> None:
    table = table_in(spark)
    check_model(PipelineModel.load(str(folder / "from-java")), table)
    check_model(Pipeline.load(str(folder / "unfitted")).fit(table), table)
    old = GbfrsSelectorModel.load(str(ROOT / "bindings/spark/src/test/resources/model-1.1"))
    assert old.selectedFeatures == list(old._java_obj.selectedFeatures()) != []


def test_connect(spark: SparkSession, folder: Path) -> None:
    url = f"sc://{LOOPBACK}:{spark.sparkContext.getConf().get('spark.connect.grpc.binding.port')}"
    client = Path(__file__).with_name("connect_client.py")
    subprocess.run([sys.executable, client, url, folder], check=True, timeout=900)
    check_model(PipelineModel.load(str(folder / "from-connect/model")), table_in(spark))


def test_the_params_and_their_defaults_are_javas(spark: SparkSession) -> None:
    selector = GbfrsSelector()
    model = GbfrsSelectorModel(spark._jvm.org.gbfrs.spark.GbfrsSelectorModel())
    for stage in (selector, model):
        java = stage._java_obj
        assert {one.name() for one in java.params()} == {one.name for one in stage.params}
        for param in stage.params:
            assert hasattr(type(stage), param.name)
            default = java.getDefault(java.getParam(param.name))
            assert default.isDefined() == stage.hasDefault(param)
            if default.isDefined() and param.name != "outputCol":
                own = stage.getOrDefault(param)
                assert own == (list(default.get()) if isinstance(own, list) else default.get())
    with pytest.raises(TypeError, match="no param 'features'"):
        GbfrsSelector(features=2)


def test_every_kind_of_param_reaches_the_library(spark: SparkSession) -> None:
    frame = FRAME.assign(unit=FRAME.index // 3, a=FRAME["a"].where(FRAME.index > 0))
    table = assembler().setHandleInvalid("keep").transform(spark.createDataFrame(frame))
    selector = GbfrsSelector(fdr=0.01, adjust=["b"], groupCol="unit", seed=2**40, maxRows=500)
    with pytest.warns(gbfrs.GbfrsWarning, match="missing cell"):
        selection = selector.fit(table).selection
    expected = gbfrs.select(frame, "label", fdr=0.01, adjust="b", group="unit", seed=2**40)
    assert selection.names == expected.names == ["e"]
    assert selection.p_values[4] == pytest.approx(expected.p_values[4])


def test_the_stage_predicts_as_the_model_does(spark: SparkSession) -> None:
    table = assembler().transform(table_in(spark))
    model = GbfrsSelector(predictionCol="guess").fit(table)
    guesses = [row["guess"] for row in model.transform(table).select("guess").collect()]
    assert guesses == gbfrs.fit(FRAME, "label").predict(FRAME).tolist()


def test_the_manual_runs(spark: Any, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    shutil.copy(WINE, tmp_path)
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    (block,) = (b for b in re.findall(r"```python\n(.*?)```", page, re.DOTALL) if "pyspark" in b)
    names: dict[str, Any] = {}
    exec(block, names)
    assert names["model"].stages[1].selection.names == gbfrs.select(WINE, max_features=5).names


def test_missing_jars_are_explained(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("GBFRS_JARS", str(tmp_path))
    with pytest.raises(FileNotFoundError, match="set GBFRS_JARS"):
        jars()
